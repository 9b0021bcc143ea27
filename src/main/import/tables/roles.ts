import type { ColumnChoice } from '../../../domain/failures/import-choices.ts';
import type { ImportAnswer } from '../../../domain/failures/import-questions.ts';
import { readHeading, termsOf } from '../../../domain/import/cells/heading.ts';
import { readNumber } from '../../../domain/import/cells/number.ts';
import { NO_LIMIT } from '../../../domain/import/cells/placeholders.ts';
import { fold } from '../../../domain/import/cells/text.ts';
import { analyteRole, ASPECTS, FIELDS, isRole, type Role } from '../../../domain/import/fields.ts';
import type { ImportContext } from '../context.ts';
import { NOT_ANALYTES } from '../recognition/field-synonyms.ts';
import type { Guess } from '../recognition/recogniser.ts';
import type { FileCell } from '../worksheets/worksheet.ts';
import { guessesFor, holdsNumber } from './by-contents.ts';
import { amongOtherWords, tellOfExtraWords } from './extra-words.ts';
import { countsUp, holdsRowIds, NAMING_FIELD, namingColumn } from './naming-column.ts';
import type { RawColumn } from './table.ts';

/** What the user has said about a column, which they may call by its heading, name or meaning. */
export function choiceFor(
  { heading, text }: Pick<RawColumn, 'heading' | 'text'>,
  layout: string,
  context: ImportContext,
): ColumnChoice | undefined {
  const guess = context.recogniser.guess(text)[0] ?? context.recogniser.asNewAnalyte(text);
  const aliases = guess && heading === text ? [guess.name, analyteRole(guess.role)?.analyteId] : [];
  const names = [heading, ...aliases].map((name) => name && fold(name));
  const applies = (choice: ColumnChoice): boolean => names.includes(fold(choice.heading));
  const given = context.choices.columns?.filter(applies) ?? [];
  for (const choice of given) context.usedChoices.add(choice);
  const recalled = context.recall(layout).filter((choice) => fold(choice.heading) === names[0]);
  return [...recalled, ...given].reduce<ColumnChoice | undefined>((earlier, { role, unit }) => {
    const keptUnit = role === undefined || role === earlier?.role ? earlier?.unit : undefined;
    return { heading, role: role ?? earlier?.role, unit: unit ?? keptUnit };
  }, undefined);
}

/** The role that the user gave a column, with the unit that its heading states. */
export function chosenGuess(
  { heading, text, choice }: RawColumn,
  context: ImportContext,
): Guess | undefined {
  if (choice?.role === undefined) return undefined;
  const { kind, recogniser, analytes } = context;
  const role =
    kind === 'analyses' && analytes.has(choice.role) ? `level:${choice.role}` : choice.role;
  if (!isRole(kind, role)) {
    const known = ['ignore', ...FIELDS[kind], ...ASPECTS[kind].map((one) => `${one}:ANALYTE`)];
    context.findings.fault({ heading }, { code: 'unknownRole', params: { role, known } });
    return undefined;
  }
  const known = [...recogniser.guess(text), ...(recogniser.resemblance(text)?.guesses ?? [])];
  const stated =
    known.find((guess) => guess.role === role) ??
    recogniser.guess(text)[0] ??
    readHeading(text).find(({ unit }) => unit !== undefined);
  return { name: text, ...stated, role, rank: -1 };
}

function namesNoAnalyte({ name, unit = '' }: Guess): boolean {
  const terms = termsOf(name);
  const ends = [terms[0], terms.at(-1)];
  return (
    name === 'price' || (!unit.includes('g/') && ends.some((term) => NOT_ANALYTES.test(term ?? '')))
  );
}

/** An unknown column is an analyte if it holds numbers and its heading does not say otherwise. */
export function unknownColumnGuess(
  column: RawColumn,
  isTaken: (role: Role) => boolean,
  context: ImportContext,
): Guess | undefined {
  const own = context.recogniser.asNewAnalyte(column.text);
  const stated = column.cells.filter(
    (cell) => readNumber(cell.text).kind !== 'blank' && !NO_LIMIT.test(cell.text),
  );
  const holdsLevel = (cell: FileCell): boolean =>
    holdsNumber(cell) || (context.kind === 'orders' && !own && /\d/.test(cell.text));
  const numbersRows =
    !own?.unit &&
    stated.length > 2 &&
    stated[0]?.text === '1' &&
    column.index === 0 &&
    countsUp(column);
  if ((own && namesNoAnalyte(own)) || numbersRows) return undefined;
  if (stated.filter(holdsLevel).length * 2 <= stated.length) return undefined;
  return amongOtherWords(column, own, isTaken, context);
}

interface Claim {
  readonly column: RawColumn;
  readonly guess: Guess;
  readonly rank: number;
}

const RANK_OF_ROW_IDS = 500;
const RANK_OF_EMPTY = 1000;

/** Every role that each column may have, the surest first. */
function claimsOf(columns: readonly RawColumn[], context: ImportContext): Claim[] {
  const naming = NAMING_FIELD[context.kind];
  const claims = columns
    .flatMap((column): Claim[] => {
      const chosen = chosenGuess(column, context);
      if (chosen) return [{ column, guess: chosen, rank: -Infinity }];
      return guessesFor(column, columns, context.recogniser).map((guess) => {
        const isRowId = guess.role !== naming && holdsRowIds(column);
        const doubt = column.cells.length === 0 ? RANK_OF_EMPTY : isRowId ? RANK_OF_ROW_IDS : 0;
        // The name of a wine is its order's reference, unless another column gives one.
        const wait = guess.role === 'wine' ? RANK_OF_ROW_IDS : 0;
        return { column, guess, rank: guess.rank + doubt + wait };
      });
    })
    .sort((a, b) => a.rank - b.rank || 0);

  const names = claims.filter(({ guess }) => guess.role === naming);
  if (names[0]?.rank === -Infinity) return claims;
  const unknown = columns.filter((column) => !claims.some((claim) => claim.column === column));
  const chosen = namingColumn(
    names.map(({ column }) => column),
    unknown,
    context,
  );
  const best = names.find(({ column }) => column === chosen);
  return best ? [best, ...claims.filter((claim) => claim !== best)] : claims;
}

const REPEATABLE: readonly Role[] = ['ignore', 'unit', 'qualifier'];

/** Gives each role to the column that is surest of it. The result is by column; some have none. */
export function assignRoles(
  columns: readonly RawColumn[],
  context: ImportContext,
): Map<RawColumn, Guess> {
  const guesses = new Map<RawColumn, Guess>();
  const holders = new Map<Role, RawColumn>();
  const give = (column: RawColumn, guess: Guess | undefined): void => {
    if (!guess || guesses.has(column)) return;
    const mayRepeat = guess.repeats ?? REPEATABLE.includes(guess.role);
    const holder = mayRepeat ? undefined : holders.get(guess.role);
    if (holder) {
      askIfTwins(holder, column, context);
      return;
    }
    guesses.set(column, guess);
    holders.set(guess.role, column);
  };
  for (const { column, guess } of claimsOf(columns, context)) give(column, guess);
  for (const [column, guess] of guesses) tellOfExtraWords(column, guess, context);
  // Beside one result a row, other numbers are limits and uncertainties.
  if (holders.has('analyte') && holders.has('result'))
    return new Map([...guesses].filter(([, { role }]) => !analyteRole(role)));
  for (const column of columns) {
    const [known] = context.recogniser.guess(column.text);
    const isSpareField = known && !analyteRole(known.role);
    const isTwin = columns.some((other) => other !== column && other.text === column.text && known);
    if (!guesses.has(column) && !isSpareField && !isTwin)
      give(
        column,
        unknownColumnGuess(column, (role) => holders.has(role), context),
      );
  }
  return guesses;
}

function askIfTwins(holder: RawColumn, twin: RawColumn, { findings }: ImportContext): void {
  const differ = twin.cells.some((cell, index) => cell.text !== holder.cells[index]?.text);
  const measure = twin.cells.some(holdsNumber);
  if (fold(holder.text) !== fold(twin.text) || !differ || !measure || holder.choice?.role) return;
  const keep = (kept: RawColumn, dropped: RawColumn): ImportAnswer => ({
    meaning: { code: 'column', params: { heading: kept.heading } },
    choices: { columns: [{ heading: dropped.heading, role: 'ignore' }] },
  });
  const answers = [keep(holder, twin), keep(twin, holder)];
  findings.ask({ place: { heading: holder.text }, topic: { code: 'twoColumns' }, answers });
}
