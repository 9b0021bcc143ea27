import { tidy } from '../../units.ts';
import type { BookAnalyte } from '../analyses/analyte.ts';
import { marksOf, type Mark } from '../analyses/marks.ts';
import { readingsUpTo, type Reading, type Readings } from '../analyses/readings.ts';
import type { Cellar } from '../cellar.ts';
import { addDays } from '../days.ts';

/** A reading as a screen shows it. `value` is in the canonical unit. */
export interface Level extends Omit<Reading, 'previous'> {
  readonly marks: readonly Mark[];
}

export function levelsOn(
  { settings }: Cellar,
  today: string,
): (reading: Reading, analyte: BookAnalyte) => Level {
  const freshFrom = addDays(today, -settings.oldAfterDays);
  return (reading, analyte) => {
    const { value, qualifier, basis, date, measuredOn, vesselId } = reading;
    const marks = marksOf(reading, analyte, freshFrom);
    return { value: tidy(value), qualifier, basis, date, measuredOn, vesselId, marks };
  };
}

/** The course of one analyte in a wine. */
export interface Series {
  readonly analyte: BookAnalyte;
  readonly latest: Level;
  /** Oldest first, through the vessels that the wine has been in. */
  readonly levels: readonly Level[];
}

/** A level is old or not as of `day`. */
export function seriesOf(cellar: Cellar, readings: Readings | undefined, day: string): Series[] {
  const levelOf = levelsOn(cellar, day);
  return cellar.analytes.flatMap((analyte) => {
    const latest = readings?.get(analyte.id);
    if (!latest) return [];
    const levels = readingsUpTo(latest).map((reading) => levelOf(reading, analyte));
    return [{ analyte, latest: levelOf(latest, analyte), levels }];
  });
}
