import { sumOf } from '../../collections.ts';
import { asStoredLevel, type StoredLevel } from '../../units.ts';
import type { AnalysisResult } from './result.ts';

/** What is known of one analyte in a wine, from one day on. */
export interface Reading {
  readonly value: StoredLevel;
  /** A censored result counts as its limit. `<>` is a blend of results censored both ways. */
  readonly qualifier: '<' | '>' | '<>' | null;
  /** `predicted` for a blend; `summed` for a colour intensity made from the three absorbances. */
  readonly basis: 'measured' | 'predicted' | 'summed';
  /** Of the result, or of the blend. */
  readonly date: string;
  /** Of the oldest result that it rests on. */
  readonly measuredOn: string;
  /** Where the wine was then. */
  readonly vesselId: number;
  /** The reading before it; through a blend, that of the largest ingredient. */
  readonly previous: Reading | undefined;
}

/** By analyte id. */
export type Readings = ReadonlyMap<string, Reading>;

const ABSORBANCES = ['a420', 'a520', 'a620'];
const COLOUR_INTENSITY = 'colour-intensity';

export function recordResult(readings: Map<string, Reading>, result: AnalysisResult): void {
  const { analyteId, value, qualifier, date, vesselId } = result;
  const previous = readings.get(analyteId);
  readings.set(analyteId, {
    value,
    qualifier,
    basis: 'measured',
    date,
    measuredOn: date,
    vesselId,
    previous: previous?.basis === 'summed' && previous.date === date ? previous.previous : previous,
  });
  if (ABSORBANCES.includes(analyteId)) sumAbsorbances(readings, result);
}

function sumAbsorbances(readings: Map<string, Reading>, { date, vesselId }: AnalysisResult): void {
  const isOfTheDay = (reading?: Reading): reading is Reading =>
    reading?.basis === 'measured' && reading.date === date;
  const terms = ABSORBANCES.map((id) => readings.get(id));
  const previous = readings.get(COLOUR_INTENSITY);
  if (!terms.every(isOfTheDay) || isOfTheDay(previous)) return;
  readings.set(COLOUR_INTENSITY, {
    value: asStoredLevel(sumOf(terms, (term) => term.value)),
    qualifier: terms.map((term) => term.qualifier).reduce(joinQualifiers),
    basis: 'summed',
    date,
    measuredOn: date,
    vesselId,
    previous,
  });
}

interface Ingredient {
  readonly weight: number;
  readonly readings: Readings;
}

/**
 * The readings of a blend, whose ingredients come largest first with weights that add up to 1.
 * An analyte that any of them lacks is unknown: it is never averaged around.
 */
export function blendReadings(
  ingredients: readonly Ingredient[],
  place: { readonly date: string; readonly vesselId: number },
): Readings {
  const blended = new Map<string, Reading>();
  for (const [analyteId, main] of ingredients[0]?.readings ?? []) {
    const reading = blendReading(ingredients, analyteId, main, place);
    if (reading) blended.set(analyteId, reading);
  }
  return blended;
}

function blendReading(
  ingredients: readonly Ingredient[],
  analyteId: string,
  main: Reading,
  { date, vesselId }: { readonly date: string; readonly vesselId: number },
): Reading | undefined {
  let { qualifier, measuredOn } = main;
  let mean = 0;
  let sameWine = true;
  for (const { weight, readings } of ingredients) {
    const reading = readings.get(analyteId);
    if (!reading) return undefined;
    mean += weight * reading.value;
    qualifier = joinQualifiers(qualifier, reading.qualifier);
    if (reading.measuredOn < measuredOn) measuredOn = reading.measuredOn;
    sameWine &&= reading === main;
  }
  if (sameWine) return main;
  const value = asStoredLevel(mean);
  return { value, qualifier, basis: 'predicted', date, measuredOn, vesselId, previous: main };
}

function joinQualifiers(a: Reading['qualifier'], b: Reading['qualifier']): Reading['qualifier'] {
  return a && b && a !== b ? '<>' : (a ?? b);
}

/** Oldest first. */
export function readingsUpTo(latest: Reading): Reading[] {
  const readings: Reading[] = [];
  for (let reading: Reading | undefined = latest; reading; reading = reading.previous) {
    readings.push(reading);
  }
  return readings.reverse();
}
