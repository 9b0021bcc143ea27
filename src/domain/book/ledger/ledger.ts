import { Refusal } from '../../failures/failure.ts';
import type { OperationName } from '../../language/en/failures/book.ts';
import { fromMillilitres, minus, plus, type Millilitres, type VolumeUnit } from '../../units.ts';
import { missing } from '../missing.ts';
import { meaningOf } from './operation-kinds.ts';
import { fills, heldAfter, type Operation } from './operation.ts';
import {
  BEGINNING,
  comparePositions,
  positionOf,
  type Position,
  type Positions,
} from './position.ts';
import type { Vessel } from './vessel.ts';

/** One vessel's volume on each side of an operation. */
export interface Movement {
  readonly vesselId: number;
  readonly before: Millilitres;
  readonly after: Millilitres;
}

export interface LedgerEntry {
  readonly operation: Operation;
  readonly position: Position;
  /** The vessels that it draws from first; the operation's own vessel last. */
  readonly movements: readonly Movement[];
}

export function movementIn({ movements }: LedgerEntry, vesselId: number): Movement | undefined {
  return movements.find((movement) => movement.vesselId === vesselId);
}

export interface LedgerRecords {
  readonly vessels: readonly Vessel[];
  /** Those in force, in any order. */
  readonly operations: readonly Operation[];
  readonly positions: Positions;
}

/** Follows the volumes through a history, or refuses its first impossible operation, in `unit`. */
export function replayLedger(
  { vessels, operations, positions }: LedgerRecords,
  unit: VolumeUnit,
): LedgerEntry[] {
  const volumes = new Volumes(vessels, unit);
  const entries = operations
    .map((operation) => ({ operation, position: positionOf(operation, positions) }))
    .sort((a, b) => comparePositions(a.position, b.position))
    .map(({ operation, position }) => {
      return { operation, position, movements: volumes.apply(operation, position) };
    });
  const retired = vessels.find((vessel) => vessel.retired && volumes.byVessel.get(vessel.id));
  if (retired) {
    throw new Refusal({ code: 'ledger.retiredNotEmpty', params: { vessel: retired.code } });
  }
  return entries;
}

class Volumes {
  readonly byVessel: Map<number, Millilitres>;
  readonly #vessels: Map<number, Vessel>;
  readonly #unit: VolumeUnit;

  constructor(vessels: readonly Vessel[], unit: VolumeUnit) {
    this.#unit = unit;
    this.#vessels = new Map(vessels.map((vessel) => [vessel.id, vessel]));
    this.byVessel = new Map(vessels.map((vessel) => [vessel.id, 0]));
  }

  apply(operation: Operation, { day }: Position): Movement[] {
    const { vesselId, draws = [] } = operation;
    const held = this.byVessel.get(vesselId) ?? 0;
    const after = heldAfter(operation, held);
    const { wine } = meaningOf(operation);
    if (held > 0 && wine === 'foundThere') {
      this.#refuse(day === BEGINNING ? 'ledger.secondOpening' : 'ledger.lateOpening', operation);
    }
    const needsWine = wine === 'redescribed' || (after > 0 && !fills(operation, vesselId));
    if (held === 0 && needsWine) this.#refuse('ledger.noWine', operation);

    const sources = draws.map((draw) =>
      this.#move(operation, draw.vesselId, minus(0, draw.volume, draw.loss)),
    );
    return [...sources, this.#move(operation, vesselId, minus(after, held))];
  }

  #move(operation: Operation, vesselId: number, change: Millilitres): Movement {
    const { code, capacity } = this.#vessel(vesselId);
    const before = this.byVessel.get(vesselId) ?? 0;
    const after = plus(before, change);
    if (after < 0 || after > capacity) {
      const place = { operation: this.#name(operation), vessel: code, unit: this.#unit };
      const taken = { litres: fromMillilitres(minus(0, change)), held: fromMillilitres(before) };
      const filled = { litres: fromMillilitres(after), capacity: fromMillilitres(capacity) };
      throw new Refusal(
        after < 0
          ? { code: 'ledger.overdrawn', params: { ...place, ...taken } }
          : { code: 'ledger.overfilled', params: { ...place, ...filled } },
      );
    }
    this.byVessel.set(vesselId, after);
    return { vesselId, before, after };
  }

  #refuse(
    code: `ledger.${'secondOpening' | 'lateOpening' | 'noWine'}`,
    operation: Operation,
  ): never {
    const name = this.#name(operation);
    throw new Refusal({ code, params: { operation: name, vessel: name.vessel } });
  }

  #name({ id, kind, date, vesselId }: Operation): OperationName {
    return { id, kind, date, vessel: this.#vessel(vesselId).code };
  }

  #vessel(id: number): Vessel {
    return this.#vessels.get(id) ?? missing('vessel', id);
  }
}
