import type { BookAnalyte } from '../book/analyses/analyte.ts';
import { marksOf, type ReadingMark } from '../book/analyses/marks.ts';
import { addDays } from '../book/days.ts';
import { codesOf } from '../requirements/demand.ts';
import { mention, type PlanningNote } from './notes.ts';
import type { PlannedOrder } from './target.ts';

/**
 * Only about the readings that some wine's limits or profile rest on. Analytes that have the same
 * mark in the same vessels share a note, so one old lab report is one line.
 */
export function readingNotes(
  analytes: readonly BookAnalyte[],
  planned: readonly PlannedOrder[],
  today: string,
  days: number,
): PlanningNote[] {
  const freshFrom = addDays(today, -days);
  const needed = analytes.flatMap((analyte) => {
    const concerned = planned.filter(({ analyteIds }) => analyteIds.includes(analyte.id));
    const lots = [...new Set(concerned.flatMap(({ admitted }) => admitted))];
    return concerned.length > 0 ? { analyte, lots } : [];
  });
  const marked = (
    mark: ReadingMark,
  ): { vessels: string[]; analytes: ReturnType<typeof mention>[] }[] => {
    const found = needed.map(({ analyte, lots }) => {
      const concerned = lots.filter(({ lot }) => {
        const reading = lot.readings.get(analyte.id);
        return reading && marksOf(reading, analyte, freshFrom).includes(mark);
      });
      return { analyte: mention(analyte), vessels: codesOf(concerned) };
    });
    const alike = Map.groupBy(found, ({ vessels }) => JSON.stringify(vessels));
    return [...alike.values()].flatMap((group) => {
      const vessels = group[0]?.vessels ?? [];
      return vessels.length > 0 ? { vessels, analytes: group.map(({ analyte }) => analyte) } : [];
    });
  };
  return [
    ...marked('old').map((p) => ({ code: 'reading.old', params: { ...p, days } }) as const),
    ...marked('predicted').map((params) => ({ code: 'reading.predicted', params }) as const),
    ...marked('censored').map((params) => ({ code: 'reading.censored', params }) as const),
    ...needed
      .filter(({ analyte }) => analyte.rough)
      .map(
        ({ analyte }) =>
          ({ code: 'reading.estimated', params: { analyte: mention(analyte) } }) as const,
      ),
  ];
}
