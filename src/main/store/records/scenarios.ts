import { z } from 'zod';
import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
import { missing } from '../../../domain/book/missing.ts';
import { codeKey } from '../../../domain/book/names.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import {
  type KeptTransfers,
  keptTransfersSchema,
} from '../../../domain/scenario/kept-transfers.ts';
import {
  type Choice,
  choiceSchema,
  type Scenario,
  type Seen,
  seenSchema,
} from '../../../domain/scenario/scenario.ts';
import { type Steering, steeringSchema, UNSTEERED } from '../../../domain/scenario/steering.ts';
import { claimName, insertRow, sql, type Db } from '../sql.ts';

interface ScenarioSummary {
  readonly id: number;
  readonly name: string;
  readonly adjustments: number;
}

const documentsSchema = z.object({
  choice: choiceSchema,
  steering: steeringSchema,
  lastPlan: keptTransfersSchema,
  seen: seenSchema,
});

/** The newest first. One that cannot be read is still listed, so that it can be deleted. */
export function listScenarios(db: Db): ScenarioSummary[] {
  return sql<ScenarioSummary>(
    db,
    `SELECT id, name, coalesce(json_array_length(steering, '$.adjustments'), 0) AS adjustments
     FROM scenario ORDER BY id DESC`,
  ).all();
}

export function readScenario(db: Db, id: number): Scenario {
  const { name, revision, documents } =
    sql<{ name: string; revision: number; documents: string }>(
      db,
      `SELECT name, revision, json_object('choice', json(choice), 'steering', json(steering),
         'lastPlan', json(last_plan), 'seen', json(seen)) AS documents
       FROM scenario WHERE id = ?`,
    ).get(id) ?? missing('scenario', id);
  const read = documentsSchema.safeParse(JSON.parse(documents));
  if (!read.success) throw new Refusal({ code: 'scenario.unreadable', params: { name } });
  return { id, name, revision, ...read.data };
}

/** The newest scenario of this choice in which the user has yet to decide anything. */
export function findUnsteered(db: Db, choice: Choice): number | undefined {
  return sql<{ id: number }>(
    db,
    'SELECT id FROM scenario WHERE choice = ? AND steering = ? ORDER BY id DESC',
  ).get(JSON.stringify(choice), JSON.stringify(UNSTEERED))?.id;
}

/** If its name is taken, it gets a number after it. */
export function addScenario(db: Db, scenario: Omit<Scenario, 'id' | 'revision'>): number {
  const name = freeName(db, scenario.name);
  return insertRow(db, 'scenario', {
    name,
    key: codeKey(name),
    revision: 1,
    choice: JSON.stringify(scenario.choice),
    steering: JSON.stringify(scenario.steering),
    lastPlan: JSON.stringify(scenario.lastPlan),
    seen: JSON.stringify(scenario.seen),
  });
}

function freeName(db: Db, wanted: string): string {
  const isTaken = (name: string): boolean =>
    sql<object>(db, 'SELECT 1 FROM scenario WHERE key = ?').get(codeKey(name)) !== undefined;
  const stem = wanted.replace(/ \(\d+\)$/, '');
  let name = wanted;
  for (let number = 2; isTaken(name); number++) {
    const suffix = ` (${number})`;
    name = stem.slice(0, BOOK_LIMITS.nameLength - suffix.length).toWellFormed() + suffix;
  }
  return name;
}

function update(db: Db, id: number, columns: string, ...values: unknown[]): number {
  const row = sql<{ revision: number }>(
    db,
    `UPDATE scenario SET ${columns} WHERE id = ? RETURNING revision`,
  ).get(...values, id);
  return (row ?? missing('scenario', id)).revision;
}

export function renameScenario(db: Db, id: number, name: string): void {
  const key = codeKey(name);
  claimName(db, 'scenario', { id, key, name });
  update(db, id, 'name = ?, key = ?', name, key);
}

/** Gives the new revision. */
export function saveSteering(db: Db, id: number, steering: Steering): number {
  return update(db, id, 'steering = ?, revision = revision + 1', JSON.stringify(steering));
}

export function saveLastPlan(db: Db, id: number, transfers: KeptTransfers): void {
  update(db, id, 'last_plan = ?', JSON.stringify(transfers));
}

export function saveChoice(db: Db, id: number, choice: Choice, seen: Seen): void {
  update(db, id, 'choice = ?, seen = ?', JSON.stringify(choice), JSON.stringify(seen));
}

export function deleteScenario(db: Db, id: number): void {
  const { changes } = sql(db, 'DELETE FROM scenario WHERE id = ?').run(id);
  if (changes === 0) missing('scenario', id);
}
