import { codeKey } from '../../../domain/book/names.ts';
import { termsOf } from '../../../domain/import/cells/heading.ts';
import type { Field, ImportKind } from '../../../domain/import/fields.ts';
import type { ImportContext } from '../context.ts';
import { VESSEL } from '../recognition/field-synonyms.ts';
import { VesselFinder } from '../recognition/vessel-finder.ts';
import { isFigure } from './heading-rows.ts';
import type { RawColumn } from './table.ts';

/** The field that says which vessel or order a row is about. */
export const NAMING_FIELD: Record<ImportKind, Field> = {
  stock: 'vessel',
  analyses: 'vessel',
  orders: 'reference',
};

const VESSEL_WORDS = new Set(termsOf(`vessel ${VESSEL.replace('barrel group', '')}`));
const KEY_WORD = /^(id|uuid|guid|key|pk|nombre)$/;
const NAME_WORD = /^(name|nom|nombre|nome|bezeichnung|label)$/;
const NUMBER_WORD = /^(n|no|nr|num|number|numero|nummer)$/;
const ABOUT_THE_WORK =
  /^(analy[sz]t|operat|techni|user|taster|comment|rem[ae]r|bemerk|not[ae]|observ|stat[uo]|method|instrument)/;
const DATABASE_KEY = /^(\d+|[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}|[\da-f]{24})$/i;
/** As in T7, "Tank 12", 3A or SO-1001, and unlike "Merlot 2024". */
const CODE = /^(\p{L}{1,4}[-_ ./]?\d[\w-]*|\d{1,3}[-_ ]?\p{L}{1,2}\d*|\p{L}+[-_ ]?\d{1,3}\p{L}?)$/u;

const textsOf = ({ cells }: RawColumn): string[] => cells.map(({ text }) => text);
const differing = (column: RawColumn): number => new Set(textsOf(column)).size;
const hasWord = ({ text }: RawColumn, word: RegExp): boolean =>
  termsOf(text).some((term) => word.test(term));
const holdsKeys = (column: RawColumn): boolean =>
  column.cells.length > 0 && textsOf(column).every((text) => DATABASE_KEY.test(text));

/** As "lot_id" with 17, 18 and 19 does, which says less than any name. */
export const holdsRowIds = (column: RawColumn): boolean =>
  hasWord(column, KEY_WORD) && holdsKeys(column);

/** Whether the cells count 1, 2, 3, from any start and in any order. A sample may have several rows. */
export function countsUp(column: RawColumn): boolean {
  const numbers = [...new Set(textsOf(column))]
    .filter((text) => /^\d+$/.test(text))
    .map(Number)
    .sort((a, b) => a - b);
  return (
    numbers.length * 2 > differing(column) &&
    numbers.every((number, index) => number === (numbers[0] ?? 0) + index)
  );
}

const mostly = (column: RawColumn, test: (text: string) => boolean): boolean =>
  textsOf(column).filter(test).length * 2 > column.cells.length;
const holdsCodes = (column: RawColumn): boolean => mostly(column, (text) => CODE.test(text));
const holdsNames = (column: RawColumn): boolean =>
  column.cells.filter((cell) => !isFigure(cell) && !DATABASE_KEY.test(cell.text)).length * 2 >
  column.cells.length;
const saysVessel = (column: RawColumn): boolean =>
  !hasWord(column, KEY_WORD) && termsOf(column.text).some((term) => VESSEL_WORDS.has(term));

/** Whether its cells are numbers that may count the rows, rather than name anything. */
const mayCountRows = (column: RawColumn): boolean =>
  (holdsKeys(column) || countsUp(column)) && !saysVessel(column);

function knownCount(column: RawColumn, { kind, cellar }: ImportContext): number {
  const finder = VesselFinder.of(cellar);
  const references = new Set(
    kind === 'orders' ? cellar.orders.map(({ reference }) => codeKey(reference)) : [],
  );
  return textsOf(column).filter((text) => {
    if (kind === 'orders') return references.has(codeKey(text));
    return kind === 'stock' ? finder.withCode(text) : finder.find(text).length === 1;
  }).length;
}

function askWhich(columns: readonly RawColumn[], { kind, findings }: ImportContext): void {
  const field = NAMING_FIELD[kind];
  findings.ask({
    place: { heading: columns[0]?.heading },
    topic: { code: 'numbersOrNames', params: { field } },
    answers: columns.map(({ heading }) => ({
      meaning: { code: 'column', params: { heading } },
      choices: { columns: [{ heading, role: field }] },
    })),
  });
}

/** A sample's number is seldom that of its vessel, even where the vessels have such numbers. */
function ofSamples(
  candidates: readonly RawColumn[],
  unknown: readonly RawColumn[],
  context: ImportContext,
): RawColumn | undefined {
  const findsVessels = (column: RawColumn): boolean => knownCount(column, context) > 0;
  const sure = candidates.filter((column) => !mayCountRows(column));
  const found = sure.find(findsVessels);
  if (found) return found;
  const numbered = candidates.find(findsVessels);
  if (!numbered) return sure[0] ?? candidates[0];
  const mayCount =
    countsUp(numbered) || hasWord(numbered, NUMBER_WORD) || numbered.text.includes('#');
  const mayName = (column: RawColumn): boolean =>
    mayCount && !hasWord(column, ABOUT_THE_WORK) && differing(column) >= differing(numbered);
  const rivals = [
    ...sure.filter((column) => mayCount || hasWord(column, NAME_WORD)),
    ...unknown.filter((column) => holdsNames(column) && (findsVessels(column) || mayName(column))),
  ];
  if (rivals.length > 0) askWhich([numbered, ...rivals], context);
  else if (mayCount)
    context.findings.note({ heading: numbered.heading }, { code: 'numbersAsVessels' });
  return numbered;
}

/** A database gives each vessel or order a number of its own, which nobody in the cellar uses. */
function ofRecords(
  candidates: readonly RawColumn[],
  unknown: readonly RawColumn[],
  context: ImportContext,
): RawColumn | undefined {
  const [first] = candidates;
  if (!first || !mayCountRows(first)) return first;
  const tellsRowsApart = (column: RawColumn): boolean =>
    differing(column) >= new Set(textsOf(first).filter((text) => DATABASE_KEY.test(text))).size;
  const others = candidates.slice(1).filter(tellsRowsApart);
  const known = [...others.filter(holdsNames), ...others.filter(saysVessel), first, ...others].find(
    (column) => knownCount(column, context) > 0,
  );
  if (known) return known;
  const isRowId = holdsRowIds(first);
  if (context.kind === 'orders') {
    // An order may well go by a number, beside the name of its wine.
    const isBetter = (column: RawColumn): boolean =>
      !holdsRowIds(column) &&
      (holdsCodes(column) || holdsKeys(column) || hasWord(column, NAME_WORD));
    const isBare = countsUp(first) && termsOf(first.text).every((term) => NUMBER_WORD.test(term));
    return (isRowId ? others.find(isBetter) : isBare && others.find(holdsCodes)) || first;
  }
  const coded = others.find((column) => holdsCodes(column) || saysVessel(column));
  if (coded) return coded;
  const rivals = [
    ...others,
    ...unknown.filter((column) => tellsRowsApart(column) && holdsCodes(column)),
  ];
  if (rivals.length > 0 && (isRowId || countsUp(first))) askWhich([first, ...rivals], context);
  return first;
}

/**
 * Which column names the vessel or the order of each row. The headings put the `candidates` in
 * order, and the cells decide. The `unknown` columns are offered if it has to be asked.
 */
export function namingColumn(
  candidates: readonly RawColumn[],
  unknown: readonly RawColumn[],
  context: ImportContext,
): RawColumn | undefined {
  const filled = candidates.filter(({ cells }) => cells.length > 0);
  return (context.kind === 'analyses' ? ofSamples : ofRecords)(filled, unknown, context);
}
