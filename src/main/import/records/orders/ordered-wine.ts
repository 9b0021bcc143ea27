import type { Cellar } from '../../../../domain/book/cellar.ts';
import { nameKey } from '../../../../domain/book/names.ts';
import type { OrderDraft } from '../../../../domain/book/orders/order.ts';
import type { Trait, Traits } from '../../../../domain/composition.ts';
import { readColours } from '../../../../domain/import/cells/colour.ts';
import { readComposition } from '../../../../domain/import/cells/composition.ts';
import { readDate } from '../../../../domain/import/cells/date.ts';
import { ANY, NO_TEXT } from '../../../../domain/import/cells/placeholders.ts';
import { oneLine } from '../../../../domain/import/cells/text.ts';
import type { RowReader } from '../../rows/row-reader.ts';

/** What may tell the wines of one order apart, in the order in which a name is made from it. */
const MARKS = ['wine', 'style', 'variety', 'colour', 'vintage', 'origin', 'due-date'] as const;
type Mark = (typeof MARKS)[number];

/** No market lets a label name a lone variety with less. */
const LEAST_SHARE_CLAIMED = 0.75;

/** In a form that compares. What is not stated is empty. */
export type WineMarks = Record<Mark, string>;

/** The rows of a file that ask for one wine of an order. */
export interface OrderedWine {
  readonly readers: readonly [RowReader, ...RowReader[]];
  readonly marks: WineMarks;
}

const textOf = (reader: RowReader, mark: Mark): string => {
  const text = oneLine(reader.cell(mark).text);
  return NO_TEXT.test(text) || ANY.test(text) ? '' : text;
};

function partsOf(reader: RowReader, trait: Trait): readonly (Traits & { share?: number })[] {
  const reading = readComposition(textOf(reader, trait), trait);
  return 'parts' in reading ? reading.parts : [];
}

const varietiesKey = (names: readonly string[]): string => names.map(nameKey).sort().join('+');

/** Reads quietly: a cell's faults are told when its row becomes an order. */
export function marksIn(reader: RowReader): WineMarks {
  const due = readDate(textOf(reader, 'due-date'), reader.context.habits.dateOrder(reader.table));
  const [first, ...others] = partsOf(reader, 'variety');
  const year = /\d\d(?!\d)/.exec(textOf(reader, 'vintage'))?.[0] ?? first?.vintage ?? '';
  return {
    wine: nameKey(textOf(reader, 'wine')),
    style: nameKey(textOf(reader, 'style')),
    variety: varietiesKey([first, ...others].flatMap((part) => part?.variety ?? [])),
    colour: readColours(textOf(reader, 'colour')).join(),
    vintage: String(year).slice(-2),
    origin: nameKey(partsOf(reader, 'origin')[0]?.origin ?? ''),
    'due-date': due.kind === 'date' ? due.day : '',
  };
}

export function marksOfOrder(order: OrderDraft, { styles }: Cellar): WineMarks {
  const style = styles.find(({ id }) => id === order.styleId);
  return {
    wine: '',
    style: nameKey(style?.name ?? ''),
    variety: varietiesKey(order.claims.varieties),
    colour: order.colour ?? style?.colour ?? '',
    vintage: String(order.claims.vintage ?? '').slice(-2),
    origin: nameKey(order.claims.origin ?? ''),
    'due-date': order.dueDate ?? '',
  };
}

export const namesWine = (marks: WineMarks): boolean =>
  MARKS.some((mark) => mark !== 'due-date' && marks[mark] !== '');

/** The marks that both state, by whether they agree. */
export function compareMarks(a: WineMarks, b: WineMarks): { same: Mark[]; other: Mark[] } {
  const stated = MARKS.filter((mark) => a[mark] !== '' && b[mark] !== '');
  return {
    same: stated.filter((mark) => a[mark] === b[mark]),
    other: stated.filter((mark) => a[mark] !== b[mark]),
  };
}

/** The wines that the rows of one order ask for. Rows that each give a variety of a blend are one. */
export function winesIn(readers: readonly RowReader[]): OrderedWine[] {
  const rows = readers.map((reader) => ({ reader, marks: marksIn(reader) }));
  const listsIngredients = readers.some((reader) => {
    const [part, ...others] = partsOf(reader, 'variety');
    return others.length === 0 && (part?.share ?? 1) < LEAST_SHARE_CLAIMED;
  });
  const keyOf = ({ marks }: (typeof rows)[number]): string =>
    JSON.stringify({ ...marks, variety: marks.wine || listsIngredients ? '' : marks.variety });
  const groups = [...Map.groupBy(rows, keyOf).values()];
  return groups.flatMap(([first, ...others]) =>
    first
      ? { marks: first.marks, readers: [first.reader, ...others.map(({ reader }) => reader)] }
      : [],
  );
}

/** What the row says of its wine, in the file's own words, for each mark. */
export function wordsFor({ readers: [reader], marks }: OrderedWine): WineMarks {
  const varieties = partsOf(reader, 'variety').flatMap(({ variety }) => variety ?? []);
  const words = { ...marks, variety: varieties.join(' + ') };
  for (const mark of ['wine', 'style', 'colour', 'origin'] as const)
    words[mark] = textOf(reader, mark);
  return {
    ...words,
    vintage: textOf(reader, 'vintage') || String(partsOf(reader, 'variety')[0]?.vintage ?? ''),
  };
}

/** The fewest of a wine's marks that tell it from the others, whatever the order of their rows. */
export function nameAmong(wine: OrderedWine, others: readonly WineMarks[]): string {
  const words = wordsFor(wine);
  const pieces: string[] = [];
  let alike = others;
  for (const mark of MARKS) {
    const still = alike.filter((other) => other[mark] === wine.marks[mark]);
    const isNeeded = mark === 'wine' || still.length < alike.length;
    if (isNeeded && words[mark] !== '') pieces.push(words[mark]);
    alike = still;
  }
  return pieces.join(', ');
}
