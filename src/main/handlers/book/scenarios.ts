import { z } from 'zod';
import { name, recordId } from '../../../domain/book/fields.ts';
import { isSame } from '../../../domain/collections.ts';
import { Refusal, type Failure } from '../../../domain/failures/failure.ts';
import type { BookPlanning } from '../../../domain/planning/planning.ts';
import { driftBetween, type Drift } from '../../../domain/scenario/drift.ts';
import { keptTransfersSchema } from '../../../domain/scenario/kept-transfers.ts';
import { spareVessels } from '../../../domain/scenario/proposals.ts';
import {
  choiceOptionsOf,
  choiceSchema,
  planningOfChoice,
  seenOn,
  type Choice,
  type Scenario,
  type Seen,
} from '../../../domain/scenario/scenario.ts';
import { steeringSchema, UNSTEERED } from '../../../domain/scenario/steering.ts';
import {
  addScenario,
  deleteScenario,
  findUnsteered,
  listScenarios,
  readScenario,
  renameScenario,
  saveChoice,
  saveLastPlan,
  saveSteering,
} from '../../store/records/scenarios.ts';
import type { Db } from '../../store/sql.ts';
import { feature, handler } from '../handler.ts';

export type ScenarioPage = Omit<Scenario, 'seen'> & {
  /** The day since which `drift` has happened. */
  readonly seenOn: string;
} & (
    | { readonly planning: BookPlanning; readonly drift: readonly Drift[] }
    /** The book as it is gives no problem: every order may have been blended, for one. */
    | { readonly planning: null; readonly failure: Failure }
  );

const id = recordId;

export const scenarioHandlers = feature(({ books }) => {
  const write = <Value>(edit: (db: Db) => Value): Value =>
    books.current().change(edit, { outsideCellar: true });
  const planningOf = (choice: Choice): BookPlanning =>
    planningOfChoice(books.current().cellar(), books.today(), choice);
  const see = (choice: Choice): Seen => seenOn(books.today(), planningOf(choice));
  const add = (db: Db, name: string, choice: Choice): number =>
    addScenario(db, { name, choice, steering: UNSTEERED, lastPlan: [], seen: see(choice) });

  return {
    'scenarios.list': handler(z.undefined(), () => books.current().read(listScenarios)),

    'scenarios.offer': handler(z.undefined(), () => choiceOptionsOf(books.current().cellar())),

    'scenarios.spareVessels': handler(z.undefined(), () => spareVessels(books.current().cellar())),

    'scenarios.page': handler(z.strictObject({ id }), ({ id }): ScenarioPage => {
      const { seen, ...scenario } = books.current().read((db) => readScenario(db, id));
      const page = { ...scenario, seenOn: seen.day };
      try {
        const planning = planningOf(scenario.choice);
        return { ...page, planning, drift: driftBetween(seen, planning) };
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return { ...page, planning: null, failure: error.failure };
      }
    }),

    'scenarios.add': handler(z.strictObject({ name, choice: choiceSchema }), ({ name, choice }) =>
      write((db) => add(db, name, choice)),
    ),

    /** As `add`, but takes up an unadjusted scenario of the same choice, so that none pile up. */
    'scenarios.start': handler(z.strictObject({ name, choice: choiceSchema }), ({ name, choice }) =>
      write((db) => {
        const found = findUnsteered(db, choice);
        if (found === undefined) return add(db, name, choice);
        saveChoice(db, found, choice, see(choice));
        return found;
      }),
    ),

    'scenarios.duplicate': handler(z.strictObject({ id }), ({ id }) =>
      write((db) => addScenario(db, readScenario(db, id))),
    ),

    /** A new choice takes note of the book as it is. A new name alone does not. */
    'scenarios.edit': handler(
      z.strictObject({ id, name, choice: choiceSchema }),
      ({ id, name, choice }) =>
        write((db) => {
          renameScenario(db, id, name);
          const isNew = !isSame(choice, readScenario(db, id).choice);
          if (isNew) saveChoice(db, id, choice, see(choice));
        }),
    ),

    'scenarios.steer': handler(
      z.strictObject({ id, steering: steeringSchema }),
      ({ id, steering }) => write((db) => saveSteering(db, id, steering)),
    ),

    'scenarios.rememberPlan': handler(
      z.strictObject({ id, transfers: keptTransfersSchema }),
      ({ id, transfers }) => write((db) => saveLastPlan(db, id, transfers)),
    ),

    /** The user has taken note of how the book has changed. */
    'scenarios.acknowledge': handler(z.strictObject({ id }), ({ id }) =>
      write((db) => {
        const { choice } = readScenario(db, id);
        saveChoice(db, id, choice, see(choice));
      }),
    ),

    'scenarios.delete': handler(z.strictObject({ id }), ({ id }) =>
      write((db) => deleteScenario(db, id)),
    ),
  };
});
