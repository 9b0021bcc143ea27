import type { Colour } from '../../../domain/book/fields.ts';
import { DETAILS } from '../../../domain/book/ledger/details.ts';
import { partOf } from '../../../domain/book/ledger/lot.ts';
import {
  meaningOf,
  OPERATION_KINDS,
  type KindMeaning,
  type OperationKind,
} from '../../../domain/book/ledger/operation-kinds.ts';
import {
  operationFrom,
  type Operation,
  type OperationVersion,
} from '../../../domain/book/ledger/operation.ts';
import type { Millilitres } from '../../../domain/units.ts';
import { sql, type Db, type Flags } from '../sql.ts';

type VersionRow = [
  versionId: number,
  id: number,
  kind: OperationKind,
  date: string,
  time: string | null,
  vesselId: number,
  volume: Millilitres,
  lotName: string | null,
  colour: Colour | null,
  price: number | null,
  orderId: number | null,
  note: string,
  cleared: string,
];
type DrawRow = [versionId: number, vesselId: number, volume: Millilitres, loss: Millilitres];
type PartRow = [
  versionId: number,
  variety: string | null,
  vintage: number | null,
  origin: string | null,
  share: number,
];
type Stamp = Flags<Omit<OperationVersion, 'operation'>, 'cancelled' | 'planned'>;

export const IN_FORCE = 'NOT superseded AND NOT cancelled';

/** A condition on a version's kind, by what the kind means. */
export function kindIs(test: (meaning: KindMeaning) => boolean): string {
  const kinds = OPERATION_KINDS.filter((kind) => test(meaningOf({ kind })));
  return `kind IN ('${kinds.join("', '")}')`;
}

/** The operations in force. */
export function readOperations(db: Db): Operation[] {
  return [...selectOperations(db, IN_FORCE).values()];
}

/** Every version of one operation, oldest first. */
export function readVersions(db: Db, id: number): OperationVersion[] {
  return selectVersions(db, 'operation_id = ?', id);
}

/** Every version of the operations that were ever planned, corrected or cancelled, oldest first. */
export function readAmendedVersions(db: Db): OperationVersion[] {
  return selectVersions(db, 'superseded OR version > 1 OR planned');
}

export function countPlanned(db: Db): number {
  const count = 'SELECT count(*) FROM operation_version WHERE planned AND NOT superseded';
  return sql<number>(db, count).pluck().get() ?? 0;
}

function selectVersions(db: Db, where: string, ...parameters: number[]): OperationVersion[] {
  const operations = selectOperations(db, where, ...parameters);
  return sql<Stamp & { versionId: number }>(
    db,
    `SELECT id AS versionId, version, recorded_at AS recordedAt, cancelled, planned, reason
     FROM operation_version WHERE ${where} ORDER BY id`,
  )
    .all(...parameters)
    .flatMap(({ versionId, cancelled, planned, ...stamp }) => {
      const operation = operations.get(versionId);
      return operation
        ? [{ operation, ...stamp, cancelled: cancelled === 1, planned: planned === 1 }]
        : [];
    });
}

/** By version id. */
function selectOperations(db: Db, where: string, ...parameters: number[]): Map<number, Operation> {
  const select = <Row>(text: string): Row[] =>
    sql<Row>(db, text)
      .raw()
      .all(...parameters);
  const ofChosenVersions = `WHERE version_id IN (SELECT id FROM operation_version WHERE ${where})
    ORDER BY version_id, position`;
  const draws = Map.groupBy(
    select<DrawRow>(
      `SELECT version_id, vessel_id, volume, loss FROM operation_draw ${ofChosenVersions}`,
    ),
    (row) => row[0],
  );
  const parts = Map.groupBy(
    select<PartRow>(
      `SELECT version_id, variety.name, vintage, origin.name, share FROM operation_part
       LEFT JOIN variety ON variety.id = variety_id LEFT JOIN origin ON origin.id = origin_id
       ${ofChosenVersions}`,
    ),
    (row) => row[0],
  );
  const rows = select<VersionRow>(
    `SELECT id, operation_id, kind, date, time, vessel_id, volume, lot_name, colour, price,
       order_id, note, cleared
     FROM operation_version WHERE ${where}`,
  );
  return new Map(
    rows.map((row) => [row[0], operationOf(row, draws.get(row[0]), parts.get(row[0]))]),
  );
}

function operationOf(row: VersionRow, draws: DrawRow[] = [], parts: PartRow[] = []): Operation {
  const [, id, kind, date, time, vesselId, volume, lotName, colour, price, orderId, note, cleared] =
    row;
  const composition = parts.map(([, ...part]) => partOf(...part));
  const operation = operationFrom({
    ...{ kind, date, time, vesselId, note, volume, lotName, colour, orderId },
    lot: { name: lotName, colour, price, composition },
    draws: draws.map(([, vesselId, volume, loss]) => ({ vesselId, volume, loss })),
    cleared: DETAILS.filter((detail) => cleared.includes(detail)),
  });
  return { id, ...operation };
}
