import { sumOf } from '../../collections.ts';
import { Refusal } from '../../failures/failure.ts';
import type { OperationName } from '../../language/en/failures/book.ts';
import { fromMillilitres, type VolumeUnit } from '../../units.ts';
import { missing } from '../missing.ts';
import type { Operation } from './operation.ts';
import { BEGINNING, comparePositions, positionOf, type Position, type Positions } from './position.ts';
import type { Vessel } from './vessel.ts';

/** One vessel's level on each side of an operation, in millilitres. */
export interface Movement {
  readonly vesselId: number;
  readonly before: number;
  readonly after: number;
}

export interface LedgerEntry {
  readonly operation: Operation;
  readonly position: Position;
  /** A transfer's sources first; the operation's own vessel last. */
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
  const levels = new Levels(vessels, unit);
  const entries = operations
    .map((operation) => ({ operation, position: positionOf(operation, positions) }))
    .sort((a, b) => comparePositions(a.position, b.position))
    .map(({ operation, position }) => {
      return { operation, position, movements: levels.apply(operation, position) };
    });
  const retired = vessels.find((vessel) => vessel.retired && levels.volumes.get(vessel.id));
  if (retired) {
    throw new Refusal({ code: 'ledger.retiredNotEmpty', params: { vessel: retired.code } });
  }
  return entries;
}

class Levels {
  readonly volumes: Map<number, number>;
  readonly #vessels: Map<number, Vessel>;
  readonly #unit: VolumeUnit;

  constructor(vessels: readonly Vessel[], unit: VolumeUnit) {
    this.#unit = unit;
    this.#vessels = new Map(vessels.map((vessel) => [vessel.id, vessel]));
    this.volumes = new Map(vessels.map((vessel) => [vessel.id, 0]));
  }

  apply(operation: Operation, { day }: Position): Movement[] {
    const { vesselId } = operation;
    const held = this.volumes.get(vesselId) ?? 0;
    switch (operation.kind) {
      case 'opening':
        if (held > 0) {
          this.#refuse(
            day === BEGINNING ? 'ledger.secondOpening' : 'ledger.lateOpening',
            operation,
          );
        }
        return [this.#move(operation, vesselId, operation.volume)];
      case 'receipt':
        return [this.#move(operation, vesselId, operation.volume)];
      case 'transfer': {
        const arriving = sumOf(operation.draws, ({ volume }) => volume);
        const sources = operation.draws.map((draw) =>
          this.#move(operation, draw.vesselId, -draw.volume - draw.loss),
        );
        return [...sources, this.#move(operation, vesselId, arriving)];
      }
      case 'loss':
      case 'dispatch':
      case 'bottling':
        return [this.#move(operation, vesselId, -operation.volume)];
      case 'gauge':
        if (held === 0 && operation.volume > 0) this.#refuse('ledger.noWine', operation);
        return [this.#move(operation, vesselId, operation.volume - held)];
      case 'relabel':
        if (held === 0) this.#refuse('ledger.noWine', operation);
        return [this.#move(operation, vesselId, 0)];
    }
  }

  #move(operation: Operation, vesselId: number, change: number): Movement {
    const { code, capacity } = this.#vessel(vesselId);
    const before = this.volumes.get(vesselId) ?? 0;
    const after = before + change;
    if (after < 0 || after > capacity) {
      const place = { operation: this.#name(operation), vessel: code, unit: this.#unit };
      const taken = { litres: fromMillilitres(-change), held: fromMillilitres(before) };
      const filled = { litres: fromMillilitres(after), capacity: fromMillilitres(capacity) };
      throw new Refusal(
        after < 0
          ? { code: 'ledger.overdrawn', params: { ...place, ...taken } }
          : { code: 'ledger.overfilled', params: { ...place, ...filled } },
      );
    }
    this.volumes.set(vesselId, after);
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
