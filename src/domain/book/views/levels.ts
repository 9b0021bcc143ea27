import type { BookAnalyte } from '../analyte.ts';
import type { Cellar } from '../cellar.ts';
import { addDays } from '../days.ts';
import { type Mark, marksOf } from '../marks.ts';
import type { Reading } from '../readings.ts';
import { tidy } from '../units.ts';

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
