import { unitsOf, type BookAnalyte } from '../../../domain/book/analyses/analyte.ts';
import { isUnusual } from '../../../domain/book/analyses/usual-levels.ts';
import type { ImportAnswer } from '../../../domain/failures/import-questions.ts';
import { analyteRole, type Field, type Role } from '../../../domain/import/fields.ts';
import type { ImportContext } from '../context.ts';
import { unitsMeant } from '../recognition/analyte-units.ts';
import { makesOtherField } from '../recognition/heading-words.ts';
import type { Guess } from '../recognition/recogniser.ts';
import { numbersIn } from './by-contents.ts';
import type { RawColumn } from './table.ts';

/* What becomes of the words of a heading that were not understood: they are told, or asked. */

const answer = (
  { heading }: RawColumn,
  role: Role,
  meaning: ImportAnswer['meaning'],
): ImportAnswer => ({
  meaning,
  choices: { columns: [{ heading, role }] },
});

/** A field's heading has more in its brackets, as in "Volume (before racking) (L)". */
export function tellOfExtraWords(
  column: RawColumn,
  { role, extraWords }: Guess,
  { kind, findings }: ImportContext,
): void {
  if (!extraWords || column.choice?.role || column.cells.length === 0 || analyteRole(role)) return;
  const place = { heading: column.heading };
  const params = { field: role as Field, words: extraWords.join(' ') };
  if (!extraWords.some((word) => makesOtherField(kind, word))) {
    if (!column.choice) findings.note(place, { code: 'wordsPassedOver', params });
    return;
  }
  const answers = [
    answer(column, role, { code: 'column', params: place }),
    answer(column, 'ignore', { code: 'ignore' }),
  ];
  findings.ask({ place, topic: { code: 'fieldOrNot', params }, answers });
}

/** Whether most figures of a column are usual for an analyte, in some unit that they may have. */
function isUsualFor(column: RawColumn, analyte: BookAnalyte, stated: string | undefined): boolean {
  const isOpen = !stated && analyte.id === 'density';
  const units = isOpen ? unitsOf(analyte) : unitsMeant(analyte, stated);
  const values = numbersIn(column).map((value) => Math.max(value, 0));
  const usual = values.filter((value) =>
    units.some((unit) => !isUnusual({ value, unit }, analyte)),
  );
  return usual.length * 2 >= values.length;
}

/**
 * What a column of figures is, whose heading may name an analyte of the book among other words.
 * Failing that it is `own`, a new analyte.
 */
export function amongOtherWords(
  column: RawColumn,
  own: Guess | undefined,
  isTaken: (role: Role) => boolean,
  { recogniser, findings }: ImportContext,
): Guess | undefined {
  const match = recogniser.resemblance(column.text);
  if (!match) return own;
  const place = { heading: column.heading };
  const names = match.analytes.map((analyte) => analyte.names);
  const possible = match.analytes.flatMap((analyte, index) => {
    const guess = match.guesses[index];
    const fits = guess && !isTaken(guess.role) && isUsualFor(column, analyte, guess.unit);
    return fits && match.likeness !== 'other' ? { analyte: analyte.names, guess } : [];
  });
  const [first] = possible;
  if (!first) {
    if (own) findings.note(place, { code: 'keptApart', params: { names } });
    return own;
  }
  if (match.likeness === 'same') return first.guess;
  if (match.likeness === 'coded') {
    const params = { analyte: first.analyte, words: match.extraWords.join(' ') };
    findings.note(place, { code: 'readAsAnalyte', params });
    return first.guess;
  }
  const answers = [
    ...possible.map(({ analyte, guess }) =>
      answer(column, guess.role, { code: 'analyte', params: { analyte } }),
    ),
    ...(own ? [answer(column, own.role, { code: 'ownAnalyte' })] : []),
    answer(column, 'ignore', { code: 'ignore' }),
  ];
  const params = { names: possible.map(({ analyte }) => analyte) };
  findings.ask({ place, topic: { code: 'analyteOrNot', params }, answers });
  return own;
}
