import { expect, it } from 'vitest';
import {
  answerTo,
  choicesOf,
  roleCorrection,
  unitCorrection,
  withDecision,
} from '../../../src/renderer/import/decisions.ts';
import { importing, lines } from '../../support/importing.ts';

/** A stock file under review, corrected as the screen would. */
function reviewing(file) {
  const { preview } = importing();
  let decisions = [];
  const read = () => preview('stock', file, choicesOf(decisions));
  const columns = () => read().tables[0].columns;
  const column = (heading) => columns().find((each) => each.heading === heading);
  const decide = (decision) => (decisions = withDecision(decisions, decision));
  return {
    read,
    column,
    decide,
    said: () => decisions.map((decision) => decision.describe('en')),
    giveRole: (heading, role) =>
      decide(
        roleCorrection(
          column(heading),
          read().roles.find((each) => each.role === role),
          columns(),
        ),
      ),
    giveUnit: (heading, unit) => decide(unitCorrection(column(heading), unit)),
  };
}

const FILE = lines('Tank,Capacity (L),Alpha,Beta', 'T1,5000,30,40');

it('gives a role to the column that was last chosen for it', () => {
  const { giveRole, column } = reviewing(FILE);
  giveRole('Alpha', 'volume');
  giveRole('Beta', 'volume');
  expect([column('Alpha').role, column('Beta').role]).toEqual(['ignore', 'volume']);
});

it('keeps the last unit of a column, until its role changes', () => {
  const { giveRole, giveUnit, column, said } = reviewing(FILE);
  giveRole('Alpha', 'volume');
  giveUnit('Alpha', 'gal');
  giveUnit('Alpha', 'hL');
  expect(said()).toEqual(['“Alpha”: Volume', '“Alpha”: hL']);
  giveRole('Alpha', 'price');
  expect(said()).toEqual(['“Alpha”: Price']);
  giveUnit('Alpha', '¤/hL');
  expect(column('Alpha')).toMatchObject({ role: 'price', unit: '¤/hL' });
});

it('settles a question with its answer', () => {
  const { read, decide, said } = reviewing(FILE);
  const [question] = read().questions;
  decide(answerTo(question, question.answers[1]));
  expect(read().ready).toBe(true);
  expect(said()).toEqual(['Read “Beta”']);
});
