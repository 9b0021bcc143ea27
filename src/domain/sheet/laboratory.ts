import { toShownUnit } from '../book/analyte.ts';
import type { Cellar } from '../book/cellar.ts';
import { compareDays } from '../book/days.ts';
import type { AnalysisResult } from '../book/result.ts';
import { lookUp } from '../collections.ts';
import type { WineOutcome } from '../plan/blend.ts';
import { TOLERANCE } from '../plan/limits.ts';
import type { SheetLevel, Stage } from './content.ts';
import { inUnitsOf } from './ground.ts';
import type { Progress } from './progress.ts';

/** In the unit that the sheet was issued in. */
export interface ComparedLevel extends SheetLevel {
  /** From the volumes recorded, and those still planned. */
  readonly predicted: number | undefined;
  readonly measured: Pick<AnalysisResult, 'value' | 'qualifier' | 'date'> | undefined;
}

/** Each level that the sheet expects of a vessel, beside the laboratory's latest for that blend. */
export function comparedLevels(
  cellar: Cellar,
  progress: Progress,
  stage: Stage,
  outcome: WineOutcome,
): ComparedLevel[] {
  const { content, grounds } = progress.revision;
  const { analytes } = inUnitsOf(grounds.brief.problem, cellar);
  const results = resultsFor(cellar, progress, stage);
  const measure = (id: string): ComparedLevel['measured'] => {
    const result = results.findLast(({ analyteId }) => analyteId === id);
    const analyte = analytes.find((known) => known.id === id);
    if (!result || !analyte) return undefined;
    return { ...result, value: toShownUnit(analyte, result.value) };
  };
  const predict = (id: string): number | undefined => lookUp(outcome.analysis, id);

  const levels = content.blends.find(({ id }) => id === stage.blend)?.analysis ?? [];
  return levels.map((level) => {
    const { analyteId: id } = level;
    if (predict(id) !== undefined)
      return { ...level, predicted: predict(id), measured: measure(id) };
    const [numerator = '', denominator = ''] = id.split('/');
    const [over, under] = [measure(numerator), measure(denominator)];
    const ratio = (predict(numerator) ?? NaN) / (predict(denominator) ?? NaN);
    return {
      ...level,
      predicted: Number.isFinite(ratio) ? ratio : undefined,
      measured: over && under?.value ? { ...over, value: over.value / under.value } : undefined,
    };
  });
}

/** Oldest first: from the day of its last pumping until the vessel is next filled. */
function resultsFor(cellar: Cellar, progress: Progress, stage: Stage): AnalysisResult[] {
  const additions = stage.steps.filter((step) => 'ingredient' in step);
  const deeds = additions.flatMap((step) => progress.deedOf(step) ?? []);
  if (deeds.length < additions.length) return [];
  const from = deeds.map(({ date }) => date).reduce((a, b) => (a > b ? a : b), '');
  const last = cellar.entries.findLastIndex((entry) => deeds.some((deed) => deed.entry === entry));
  const until = cellar.entries
    .slice(last + 1)
    .map(({ operation }) => operation)
    .filter(({ kind, date }) => (kind === 'transfer' || kind === 'receipt') && date >= from)
    .find(({ vesselId }) => vesselId === stage.vessel.id)?.date;
  return cellar.results
    .filter(({ vesselId }) => vesselId === stage.vessel.id)
    .filter(({ date }) => date >= from && (until === undefined || date < until))
    .sort((a, b) => compareDays(a.date, b.date));
}

export function isOutside({ min, max }: SheetLevel, level: number | undefined): boolean {
  if (level === undefined) return false;
  const slack = TOLERANCE * Math.abs(level);
  return level + slack < (min ?? -Infinity) || level - slack > (max ?? Infinity);
}
