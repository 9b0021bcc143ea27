import type { ImportPlace } from '../../../domain/failures/import-place.ts';
import type { ImportAnswer, ImportQuestion } from '../../../domain/failures/import-questions.ts';
import { DATE_ORDERS, type DateOrder } from '../../../domain/import/cells/date.ts';
import type { AmbiguousNumber } from '../../../domain/import/cells/number.ts';
import { DECIMAL_MARKS } from '../../../domain/language/formats.ts';
import { isAcidity } from '../recognition/analyte-units.ts';
import { volumeUnitIn } from '../recognition/volume-units.ts';
import type { FileColumn, FileTable } from '../tables/table.ts';

export function aboutDateOrder(
  place: ImportPlace,
  text: string,
  { readings }: { readonly readings: Partial<Record<DateOrder, string>> },
): ImportQuestion {
  const answers = DATE_ORDERS.flatMap((order): ImportAnswer | [] => {
    const day = readings[order];
    if (!day) return [];
    return { meaning: { code: 'order', params: { order, day } }, choices: { dates: order } };
  });
  return { place, topic: { code: 'dateOrder', params: { text } }, answers };
}

export function aboutDecimalMark(
  place: ImportPlace,
  text: string,
  { mark, readings }: AmbiguousNumber,
  isOfColumnAlone: boolean,
): ImportQuestion {
  const { heading = '' } = place;
  const answers = DECIMAL_MARKS.map((decimal): ImportAnswer => ({
    meaning: {
      code: decimal === mark ? 'decimals' : 'thousands',
      params: { value: readings[decimal].value },
    },
    choices: isOfColumnAlone ? { decimals: [{ heading, mark: decimal }] } : { decimal },
  }));
  return { place, topic: { code: 'decimalMark', params: { text } }, answers };
}

export function aboutUnit(
  table: FileTable,
  { heading, analyte }: FileColumn,
  units: readonly string[],
): ImportQuestion {
  const answers = units.map((unit): ImportAnswer => ({
    meaning: { code: 'unit', params: { unit } },
    choices: { columns: [{ heading, unit: volumeUnitIn(unit) ?? unit }] },
  }));
  const ignore: ImportAnswer = {
    meaning: { code: 'ignore' },
    choices: { columns: [{ heading, role: 'ignore' }] },
  };
  return {
    place: { sheet: table.sheet.name, heading },
    topic: { code: analyte && isAcidity(analyte) ? 'acidityUnit' : 'unit' },
    answers: [...answers, ignore],
  };
}

export function aboutTwoUnits(
  place: ImportPlace,
  { heading }: FileColumn,
  text: string,
): ImportQuestion {
  const answers = (['unit', 'ignore'] as const).map((role): ImportAnswer => ({
    meaning: role === 'unit' ? { code: 'column', params: { heading } } : { code: 'unitOfHeading' },
    choices: { columns: [{ heading, role }] },
  }));
  return { place, topic: { code: 'twoUnits', params: { heading, unit: text } }, answers };
}

export function aboutMissingDate(place: ImportPlace, today: string): ImportQuestion {
  return {
    place,
    topic: { code: 'date' },
    answers: [{ meaning: { code: 'today' }, choices: { date: today } }],
  };
}

export function aboutFutureStock(day: string, today: string): ImportQuestion {
  return { ...aboutMissingDate({}, today), topic: { code: 'futureStock', params: { day } } };
}
