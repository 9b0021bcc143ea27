import type { Cellar, Holding } from '../../../../domain/book/cellar.ts';
import { codeKey } from '../../../../domain/book/names.ts';
import { finishedWines } from '../../../../domain/book/promised.ts';
import { distinct } from '../../../../domain/collections.ts';
import type { ComparedVessel, StatedWine } from '../../../../domain/import/stock/compared.ts';
import type { ChosenSources } from '../../../../domain/import/stock/follow.ts';
import type { RowContext } from '../../rows/row-reader.ts';
import { statedWine, type MatchedVessel } from './match-vessels.ts';

const NOTHING_STATED: StatedWine = { composition: [] };

const saysNothing = ({ name, colour, price, composition }: StatedWine): boolean =>
  (name ?? colour ?? price ?? composition[0]) === undefined;

/** Every vessel of the file, with its row, then the others of the book. */
export function compareStock(
  matched: readonly MatchedVessel[],
  then: Cellar,
  { cellar, choices }: RowContext,
): Map<ComparedVessel, MatchedVessel | undefined> {
  const holdings = new Map(then.holdings.map((held) => [held.vessel.id, held]));
  const references = new Map(cellar.orders.map(({ id, reference }) => [id, reference]));
  const orders = new Map(
    finishedWines(then).map(({ vesselId, orderId }) => [vesselId, references.get(orderId ?? 0)]),
  );
  const hasVolumes = matched.some(({ details }) => details.volume !== undefined);

  const compared = (held: Holding | undefined, listed?: MatchedVessel): ComparedVessel => {
    const { code = '', capacity = 0 } = listed?.vessel ?? held?.vessel ?? {};
    const stated = listed ? statedWine(listed) : NOTHING_STATED;
    const isUnlisted = !listed || (hasVolumes && saysNothing(stated));
    const isEmpty = isUnlisted && hasVolumes && choices.lists === 'whole';
    const volume = listed?.details.volume ?? (isEmpty ? 0 : undefined);
    const [id, was] = [held?.vessel.id, held?.volume ?? 0];
    const row =
      volume !== undefined ? 'volume' : !listed ? 'absent' : isUnlisted ? 'blank' : 'details';
    return {
      id,
      code,
      capacity,
      was,
      lot: held?.lot ?? null,
      now: volume ?? was,
      stated,
      row,
      order: orders.get(id ?? 0),
    };
  };
  const vessels = new Map<ComparedVessel, MatchedVessel | undefined>();
  for (const listed of matched) {
    const id = listed.held?.vessel.id ?? 0;
    vessels.set(compared(holdings.get(id), listed), listed);
    holdings.delete(id);
  }
  for (const held of holdings.values()) vessels.set(compared(held), undefined);
  return vessels;
}

/** A vessel can be named as the book spells it, or as the file does. */
export function chosenSources(
  vessels: ReadonlyMap<ComparedVessel, MatchedVessel | undefined>,
  { choices: { wines = [] }, findings }: RowContext,
): ChosenSources {
  const byCode = new Map<string, ComparedVessel>();
  for (const [vessel, listed] of wines.length > 0 ? vessels : []) {
    byCode.set(codeKey(listed?.code ?? vessel.code), vessel).set(codeKey(vessel.code), vessel);
  }
  const find = (code: string, side: 'now' | 'was'): ComparedVessel[] => {
    const vessel = byCode.get(codeKey(code));
    const hasWine =
      vessel && vessel[side] > 0 && (side === 'was' || ['volume', 'details'].includes(vessel.row));
    if (hasWine) return [vessel];
    const cause = !vessel ? 'unknownVessel' : side === 'was' ? 'noWineInBook' : 'noWineInFile';
    findings.fault({}, { code: cause, params: { vessel: code } });
    return [];
  };
  return new Map(
    wines.flatMap(({ vessel, from }) =>
      find(vessel, 'now').map(
        (taker) => [taker, distinct(from.flatMap((code) => find(code, 'was')))] as const,
      ),
    ),
  );
}
