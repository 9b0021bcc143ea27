import { tidy } from '../../units.ts';
import type { BookAnalyte } from '../analyses/analyte.ts';
import { marksOf, type ReadingMark } from '../analyses/marks.ts';
import { readingsUpTo, type Reading, type Readings } from '../analyses/readings.ts';
import type { Cellar } from '../cellar.ts';
import { addDays } from '../days.ts';

/** A reading as a screen shows it. */
export interface MarkedReading extends Omit<Reading, 'previous'> {
  readonly marks: readonly ReadingMark[];
}

export function markedReadingsOn(
  { settings }: Cellar,
  today: string,
): (reading: Reading, analyte: BookAnalyte) => MarkedReading {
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
  readonly latest: MarkedReading;
  /** Oldest first, through the vessels that the wine has been in. */
  readonly levels: readonly MarkedReading[];
}

/** A level is old or not as of `day`. */
export function seriesOf(cellar: Cellar, readings: Readings | undefined, day: string): Series[] {
  const marked = markedReadingsOn(cellar, day);
  return cellar.analytes.flatMap((analyte) => {
    const latest = readings?.get(analyte.id);
    if (!latest) return [];
    const levels = readingsUpTo(latest).map((reading) => marked(reading, analyte));
    return [{ analyte, latest: marked(latest, analyte), levels }];
  });
}
