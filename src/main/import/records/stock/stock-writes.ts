import { isDeepStrictEqual } from 'node:util';
import { lotSchema } from '../../../../domain/book/ledger/lot.ts';
import type { OperationDraft } from '../../../../domain/book/ledger/operation.ts';
import { vesselMoves } from '../../../../domain/book/orders/whereabouts.ts';
import { sumOf } from '../../../../domain/collections.ts';
import type { Effect } from '../../../../domain/import/consequences.ts';
import type { ComparedVessel } from '../../../../domain/import/stock/compared.ts';
import type { Flows } from '../../../../domain/import/stock/flows.ts';
import type { VolumeUnit } from '../../../../domain/units.ts';
import { dateToday, misdatedEntries } from '../../../store/ledger/misdated.ts';
import { addOperation } from '../../../store/ledger/operations.ts';
import { placeOperation } from '../../../store/ledger/positions.ts';
import { rememberStockFiles } from '../../../store/records/stock-files.ts';
import { saveVessel } from '../../../store/records/vessels.ts';
import type { Db } from '../../../store/sql.ts';
import type { RowContext } from '../../rows/row-reader.ts';
import type { FileTable } from '../../tables/table.ts';
import type { BookWrite } from '../book-write.ts';
import { matchVessels, type MatchedVessel } from './match-vessels.ts';
import { readStock } from './read-stock.ts';
import type { StockDay } from './stock-day.ts';
import { stockOperations, type StockOperation, type Stop } from './stock-operations.ts';
import { followsAll, takeStock, type Stocktake } from './stocktake.ts';
import { saveTransitVessels } from './transit.ts';

/** More days of work than this after today, and it is today's date that is wrong. */
const MOST_MISDATED_DAYS = 3;
const IMPORTS_REMEMBERED = 50;

function effectOf(
  operation: StockOperation,
  vessel: ComparedVessel,
  flows: Flows,
  unit: VolumeUnit,
): Effect {
  switch (operation.kind) {
    case 'relabel':
      return { code: 'relabel' };
    case 'transfer': {
      const sources = flows.sourcesOf(vessel).map(({ code }) => code);
      return {
        code: 'transfer',
        params: { sources, volume: sumOf(operation.draws, ({ volume }) => volume), unit },
      };
    }
    case 'gauge':
      return { code: 'gauge', params: { from: operation.before, to: operation.volume, unit } };
    default:
      return { code: operation.kind, params: { from: vessel.was, to: operation.volume, unit } };
  }
}

function vesselEffects({ held, vessel }: MatchedVessel, unit: VolumeUnit): Effect[] {
  if (!held) return [{ code: 'vesselAdded', params: { from: 0, to: vessel.capacity, unit } }];
  return isDeepStrictEqual({ ...vessel, id: held.vessel.id }, held.vessel)
    ? []
    : [{ code: 'vesselChanged' }];
}

function draftOf(
  operation: StockOperation,
  date: string,
  idOf: (stop: Stop) => number,
): OperationDraft {
  const common = { date, time: null, note: '', vesselId: idOf(operation.into) };
  switch (operation.kind) {
    case 'transfer': {
      const { kind, lotName, colour } = operation;
      const draws = operation.draws.map(({ from, volume, loss }) => ({
        vesselId: idOf(from),
        volume,
        loss,
      }));
      return { ...common, kind, draws, lotName, colour, orderId: null };
    }
    case 'relabel':
      return { ...common, kind: 'relabel', lot: operation.lot, cleared: operation.cleared };
    case 'gauge':
      return { ...common, kind: 'gauge', volume: operation.volume };
    default:
      return { ...common, kind: operation.kind, volume: operation.volume, lot: operation.lot };
  }
}

/** The day of its operations, once the work that is dated after today has been dealt with. */
function dayAfterAll(dating: StockDay, context: RowContext): { date: string; redates: boolean } {
  const { cellar, today, findings } = context;
  const daysAhead = new Set(misdatedEntries(cellar, today).map(({ position }) => position.day));
  const day = [...daysAhead].at(-1);
  if (day === undefined || !followsAll(dating, context))
    return { date: dating.day, redates: false };
  const isClockBehind = daysAhead.size > MOST_MISDATED_DAYS;
  findings.note({}, { code: isClockBehind ? 'clockBehind' : 'redated', params: { day } });
  return { date: isClockBehind ? day : today, redates: !isClockBehind };
}

/** Enters the operations, once the vessels have their `ids`, and remembers the file. */
function ledgerWrite(
  operations: readonly StockOperation[],
  { vessels, later }: Stocktake,
  dating: StockDay,
  ids: ReadonlyMap<ComparedVessel, number>,
  context: RowContext,
): BookWrite {
  const { date, redates } =
    operations.length > 0 ? dayAfterAll(dating, context) : { date: dating.day, redates: false };
  const remembered = context.stockFiles();
  const apply = (db: Db): void => {
    if (redates) dateToday(db, context.cellar, context.today);
    const transit = saveTransitVessels(db, operations);
    const idOf = (stop: Stop): number =>
      (typeof stop === 'number' ? transit.get(stop) : (stop.id ?? ids.get(stop))) ?? 0;
    const entered = operations.map((operation) => addOperation(db, draftOf(operation, date, idOf)));
    const [first, last] = [entered[0], entered.at(-1)];
    for (const { operation, position } of entered.length > 0 ? later : []) {
      if (position.day === date) placeOperation(db, operation.id, { ...operation, before: null });
    }
    const gauged =
      dating.from === 'nothing' ? [] : [...vessels.keys()].filter(({ row }) => row === 'volume');
    if (entered.length + gauged.length === 0) return;
    rememberStockFiles(db, {
      days: [
        ...new Map([
          ...remembered.days,
          ...gauged.map((vessel) => [idOf(vessel), dating.day] as const),
        ]),
      ],
      operations: [
        ...remembered.operations,
        ...(first && last ? [[first, last] as const] : []),
      ].slice(-IMPORTS_REMEMBERED),
    });
  };
  return { changes: [], isUncounted: true, apply };
}

export function stockWrites(tables: readonly FileTable[], context: RowContext): BookWrite[] {
  const { cellar, findings } = context;
  const unit = cellar.settings.volumeUnit;
  const { listed, dating } = readStock(tables, context);
  const { matched, guesses } = matchVessels(listed, context);
  if (findings.blocked || matched.length === 0) return [];
  const stocktake = takeStock(matched, dating, guesses, context);
  const { flows, vessels, vocabulary } = stocktake;
  findings.story = stocktake.story;

  const hasHistory = ({ id = 0 }: ComparedVessel): boolean =>
    vesselMoves(cellar.entries, id).length > 0;
  const operations = stockOperations([...vessels.keys()], flows, vocabulary, hasHistory);
  const byVessel = Map.groupBy(operations, ({ into }) => into);
  const ids = new Map<ComparedVessel, number>();
  const writes = [...vessels].flatMap(([vessel, row]): BookWrite | [] => {
    const own = byVessel.get(vessel) ?? [];
    if (!row && own.length === 0) return [];
    for (const operation of own) {
      if ('lot' in operation) row?.reader.require(lotSchema, operation.lot);
    }
    const ofVessel = row ? vesselEffects(row, unit) : [];
    const effects = [
      ...ofVessel,
      ...own.map((operation) => effectOf(operation, vessel, flows, unit)),
    ];
    return {
      changes: effects.map((effect) => ({ subject: vessel.code, effect })),
      isUncounted: flows.drawnFrom(vessel) > 0,
      apply(db) {
        if (row && ofVessel.length > 0) ids.set(vessel, saveVessel(db, row.vessel, vessel.id));
      },
    };
  });
  return [...writes, ledgerWrite(operations, stocktake, dating, ids, context)];
}
