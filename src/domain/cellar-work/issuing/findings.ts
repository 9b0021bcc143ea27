import type { Order } from '../../book/orders/order.ts';
import type { WineOutcome } from '../../plan/blend.ts';
import { wordingFor } from '../../plan/wording.ts';
import { worstFirst, type Departure, type Unchecked } from '../../verdict/judge.ts';
import { lotColoursOf, plannedWine, type JudgedWine } from '../../verdict/judged-wine.ts';
import type { CellarWork } from '../preparing/work.ts';
import { sentenceOf } from '../sheet/finding-wording.ts';
import { needsYes, verdictOnOrder, wineOfOrder, type WinePart } from '../sheet/order-verdict.ts';
import { orderBehind, vesselOfBase } from '../sheet/planning.ts';

/** Which wine of a draft something is said of. It has a `vessel` if it is not true of them all. */
interface OfWine extends WinePart {
  readonly orderId: number;
  /** The order's reference. */
  readonly wine: string;
  /** Changes whenever what is said does, so that a yes to it covers nothing else. */
  readonly key: string;
}

export type DraftFinding = (Departure | Unchecked) & OfWine;

/** How the wines of a draft stand to their orders and the law, each list with the worst first. */
export interface DraftFindings {
  /** All that needs a yes. */
  readonly departures: readonly DraftFinding[];
  readonly unchecked: readonly DraftFinding[];
}

/** Judged as the sheet's page will be: by the book's orders, whatever the work was planned with. */
export function findingsOf(work: CellarWork): DraftFindings {
  const { context } = work;
  const orderIds = [...context.orderIds, ...(context.earlier?.cutShortIds ?? [])];
  const all = context.cellar.orders
    .filter(({ id }) => orderIds.includes(id))
    .flatMap((order) => findingsFor(work, order))
    .sort(worstFirst);
  return { departures: all.filter(needsYes), unchecked: all.filter((found) => !needsYes(found)) };
}

function findingsFor(work: CellarWork, order: Order): DraftFinding[] {
  const { context } = work;
  const { earlier, asOrdered } = context;
  const own = [...(work.pumped?.outcomes ?? [])].filter(
    ([, { id }]) => orderBehind(context, id) === order.id,
  );
  const parcels = own.map(([{ vessel, volume }, outcome]) => {
    return { vesselId: vessel.id, volume, wine: makeUpOf(work, outcome) };
  });
  const drawnOn = own.flatMap(([, { recipe }]) =>
    recipe.map(({ from }) => vesselOfBase(context, from) ?? from),
  );
  // What earlier revisions have finished is part of the wine, unless this one takes it up again.
  const reservations = (earlier?.finished ?? []).filter((one) => !drawnOn.includes(one.vesselId));
  const cellar = { ...context.cellar, reservations };
  const finishedIds = wineOfOrder(cellar, order).held.map(({ vessel }) => vessel.id);
  const sources = [...drawnOn, ...finishedIds].flatMap<number | string>(
    (source) => (typeof source === 'number' && earlier?.sourcesIn.get(source)) || source,
  );
  const { departures, unchecked } = verdictOnOrder(cellar, order, {
    unlisted: parcels,
    sources: new Set(sources).size,
  });

  const vesselIds = [...parcels.map(({ vesselId }) => vesselId), ...finishedIds];
  const wording = wordingFor('en', asOrdered);
  const bySentence = Map.groupBy([...departures, ...unchecked], (found) =>
    sentenceOf(found, wording),
  );
  return [...bySentence].flatMap(([sentence, alike]) => {
    const byVessel = new Map(alike.map((found) => [found.vesselId, found]));
    const said = vesselIds.every((id) => byVessel.has(id))
      ? alike.slice(0, 1).map((found) => ({ ...found, vesselId: null, vessel: null }))
      : [...byVessel.values()];
    return said.map((found) => {
      const key = JSON.stringify([order.id, found.vesselId, sentence]);
      return { ...found, orderId: order.id, wine: order.reference, key };
    });
  });
}

/** A blend of some work, without its volume and sources, which count for a whole order. */
export function makeUpOf({ context, pumped }: CellarWork, outcome: WineOutcome): JudgedWine {
  const colours = lotColoursOf(context.cellar.holdings);
  const wine = plannedWine(context.problem, outcome, colours, pumped?.assessment.preblends);
  return { ...wine, volume: undefined, sources: undefined };
}
