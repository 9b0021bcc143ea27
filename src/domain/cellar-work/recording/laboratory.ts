import { toShownUnit } from '../../book/analyses/analyte.ts';
import type { Reading } from '../../book/analyses/readings.ts';
import type { Cellar, HeldLot } from '../../book/cellar.ts';
import { lookUp } from '../../collections.ts';
import type { Requirement } from '../../requirements/requirement.ts';
import { tidy, type ShownLevel } from '../../units.ts';
import { shownLevelIn, type JudgedWine } from '../../verdict/judged-wine.ts';
import type { PrintedRange, SheetLevel } from '../sheet/content.ts';
import { limitsFrom, type PrintedLimits } from '../sheet/levels.ts';

/** In the unit that the sheet was issued in. A wine's limits are those of its order today. */
export interface ComparedLevel extends SheetLevel {
  /** By the book, with the steps that are left. */
  readonly predicted: ShownLevel | undefined;
  readonly measured:
    (Pick<Reading, 'qualifier' | 'date'> & { readonly value: ShownLevel }) | undefined;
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
    const shown = (reading?: Reading): ShownLevel | undefined =>
      reading && toShownUnit(analyte, reading.value);
    const level = blended ? shown(unsampled) : shownLevelIn(wine, analyte);
    return {
      predicted: level === undefined ? undefined : tidy(level),
      measured: isOfBlend(latest)
        ? {
            value: tidy(toShownUnit(analyte, latest.value)),
            qualifier: latest.qualifier,
            date: latest.date,
          }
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
  const asked = requirements && limitsFrom(requirements.filter(holdsOfAnyWine));
  return printed.map((level) => ({
    ...level,
    ...(asked && rangeOf(level.analyteId, asked)),
    ...(figuresOf(level.analyteId) ?? ratioOf(level.analyteId)),
  }));
}

/** Whatever its colour and sugar. */
const holdsOfAnyWine = (one: Requirement): boolean =>
  one.kind !== 'level' || (one.onlyIfRed === undefined && !one.unless);

function rangeOf(id: string, { specs, ratios }: PrintedLimits): PrintedRange {
  const ratio = ratios.find(({ numerator, denominator }) => `${numerator}/${denominator}` === id);
  const { min = null, max = null } = lookUp(specs, id) ?? ratio ?? {};
  return { min, max };
}
