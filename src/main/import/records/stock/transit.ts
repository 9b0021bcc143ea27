import { vesselSchema } from '../../../../domain/book/ledger/vessel.ts';
import { codeKey } from '../../../../domain/book/names.ts';
import { sumOf } from '../../../../domain/collections.ts';
import type { Millilitres } from '../../../../domain/units.ts';
import { readVessels, saveVessel } from '../../../store/records/vessels.ts';
import type { Db } from '../../../store/sql.ts';
import type { StockOperation } from './stock-operations.ts';

/**
 * Two vessels that swap their wines need a third, which no stock file names. A retired vessel
 * stands in for it, so that the history of no real one is made up. Gives the ids, by number.
 */
export function saveTransitVessels(
  db: Db,
  operations: readonly StockOperation[],
): Map<number, number> {
  const capacities = new Map<number, Millilitres>();
  for (const operation of operations) {
    if (typeof operation.into !== 'number' || operation.kind !== 'transfer') continue;
    const volume = sumOf(operation.draws, (draw) => draw.volume);
    capacities.set(operation.into, Math.max(capacities.get(operation.into) ?? 0, volume));
  }
  if (capacities.size === 0) return new Map();
  const byCode = new Map(readVessels(db).map((vessel) => [codeKey(vessel.code), vessel]));
  let count = 0;
  const nextCode = (): string => {
    const code = count++ === 0 ? 'Transit' : `Transit ${count}`;
    return byCode.get(codeKey(code))?.retired === false ? nextCode() : code;
  };
  return new Map(
    [...capacities].map(([number, needed]) => {
      const code = nextCode();
      const kept = byCode.get(codeKey(code));
      const capacity = Math.max(needed, kept?.capacity ?? 0);
      const vessel = kept ?? vesselSchema.parse({ code, capacity, retired: true });
      return [number, saveVessel(db, { ...vessel, capacity }, kept?.id)];
    }),
  );
}
