import { toShownUnit } from '../../book/analyses/analyte.ts';
import type { Reading } from '../../book/analyses/readings.ts';
import type { Cellar, HeldLot } from '../../book/cellar.ts';
import { lookUp } from '../../collections.ts';
import { TOLERANCE } from '../../plan/limits/kind.ts';
import type { Requirement } from '../../requirements/requirement.ts';
import { tidy } from '../../units.ts';
import type { JudgedWine } from '../../verdict/judged-wine.ts';
import type { SheetLevel } from '../sheet/content.ts';

/** In the unit that the sheet was issued in. A wine's limits are those of its order today. */
export interface ComparedLevel extends SheetLevel {
  /** By the book, with the steps that are left. */
  readonly predicted: number | undefined;
  readonly measured: Pick<Reading, 'value' | 'qualifier' | 'date'> | undefined;
}

type Figures = Pick<ComparedLevel, 'predicted' | 'measured'>;

/** A stage's wine. Once nothing more is to go in, the book's lot may have results of its own. */
export interface Sampled {
  readonly wine: JudgedWine;
  readonly blended?: { readonly lot: HeldLot; readonly vesselId: number; readonly date: string };
}

/**
 * Each level that a sheet expects, beside the book's prediction and the laboratory's latest result.
 * With no `requirements`, as for a pre-blend, the limits are the printed ones.
 */
export function comparedLevels(
  { analytes }: Pick<Cellar, 'analytes'>,
  printed: readonly SheetLevel[],
  { wine, blended }: Sampled,
  requirements?: readonly Requirement[],
): ComparedLevel[] {
  const figuresOf = (id: string): Figures | undefined => {
    const analyte = analytes.find((known) => known.id === id);
    if (!analyte) return undefined;
    const isOfBlend = (reading?: Reading): reading is Reading =>
      !!reading &&
      !!blended &&
      reading.basis !== 'predicted' &&
      reading.date >= blended.date &&
      reading.vesselId === blended.vesselId;
    const latest = blended?.lot.readings.get(id);
    let unsampled = latest;
    while (isOfBlend(unsampled)) unsampled = unsampled.previous;
    const level = (blended ? unsampled : lookUp(wine.levels, id))?.value;
    const shown = (value: number): number => tidy(toShownUnit(analyte, value));
    return {
      predicted: level === undefined ? undefined : shown(level),
      measured: isOfBlend(latest)
        ? { value: shown(latest.value), qualifier: latest.qualifier, date: latest.date }
        : undefined,
    };
  };
  const ratioOf = (id: string): Figures => {
    const [over, under] = id.split('/').map(figuresOf);
    const ratio = (over?.predicted ?? NaN) / (under?.predicted ?? NaN);
    const divisor = under?.measured?.value;
    return {
      predicted: Number.isFinite(ratio) ? ratio : undefined,
      measured:
        over?.measured && divisor
          ? { ...over.measured, value: over.measured.value / divisor }
          : undefined,
    };
  };
  return printed.map((level) => ({
    ...level,
    ...(requirements && limitsOn(level.analyteId, requirements)),
    ...(figuresOf(level.analyteId) ?? ratioOf(level.analyteId)),
  }));
}

/** The tightest of those that hold whatever the wine's colour and sugar. */
function limitsOn(id: string, all: readonly Requirement[]): Pick<SheetLevel, 'min' | 'max'> {
  const own = all.flatMap((one) => {
    if (one.kind === 'ratio') return `${one.numerator}/${one.denominator}` === id ? one : [];
    if (one.kind !== 'level' || one.analyteId !== id) return [];
    return one.onlyIfRed === undefined && !one.unless ? one : [];
  });
  const { min, max } = Object.groupBy(own, ({ side }) => side);
  return {
    min: min ? Math.max(...min.map(({ limit }) => limit)) : null,
    max: max ? Math.min(...max.map(({ limit }) => limit)) : null,
  };
}

export function isOutside({ min, max }: SheetLevel, level: number | undefined): boolean {
  if (level === undefined) return false;
  const slack = TOLERANCE * Math.abs(level);
  return level + slack < (min ?? -Infinity) || level - slack > (max ?? Infinity);
}
