import type { z } from 'zod';
import type { LedgerEntry } from '../ledger.ts';
import { compareOperations, type positionSchema } from '../operation.ts';

/**
 * Millilitres by vessel id, just before an operation that is being entered or corrected. Its own
 * earlier version does not count. A vessel that is not listed is empty.
 */
export function volumesBefore(
  entries: readonly LedgerEntry[],
  { id = Number.MAX_SAFE_INTEGER, ...moment }: z.output<typeof positionSchema>,
): Record<number, number> {
  const position = { id, ...moment };
  const volumes: Record<number, number> = {};
  for (const { operation, movements } of entries) {
    if (operation.id === id) continue;
    if (compareOperations(operation, position) > 0) break;
    for (const { vesselId, before, after } of movements) {
      const held = volumes[vesselId] ?? 0;
      volumes[vesselId] = operation.kind === 'gauge' ? after : held + after - before;
    }
  }
  return volumes;
}
