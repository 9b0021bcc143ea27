import type { BookAnalyte } from './analyte.ts';
import type { Reading } from './readings.ts';

export type ReadingMark = 'old' | 'predicted' | 'censored' | 'estimated';

/** The reasons to trust a reading less. It is old if it rests on a result before `freshFrom`. */
export function marksOf(reading: Reading, analyte: BookAnalyte, freshFrom: string): ReadingMark[] {
  const marks: ReadingMark[] = [];
  if (reading.measuredOn < freshFrom) marks.push('old');
  if (reading.basis === 'predicted') marks.push('predicted');
  if (reading.qualifier !== null) marks.push('censored');
  if (reading.basis === 'predicted' && analyte.rough) marks.push('estimated');
  return marks;
}
