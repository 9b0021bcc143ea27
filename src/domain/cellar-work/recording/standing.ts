import type { Cellar } from '../../book/cellar.ts';
import type { Order } from '../../book/orders/order.ts';
import { sheetOfOrder } from '../../book/promised.ts';
import { cached, sumOf } from '../../collections.ts';
import { plus, type Millilitres } from '../../units.ts';
import { heldWine } from '../../verdict/judged-wine.ts';
import {
  verdictOnOrder,
  wineOfOrder,
  type OrderVerdict,
  type PlacedParcel,
} from '../sheet/order-verdict.ts';
import { orderOfStage, type Sheet } from '../sheet/sheet.ts';
import { pumpingsOf } from '../sheet/steps.ts';
import { Progress } from './progress.ts';
import { projectedWines } from './projection.ts';
import { finishedWine, recipeOfStage, type StageStanding } from './stage-wine.ts';

/** A sheet with all its revisions, and what its wines are, or will be, by the book. */
export class SheetStanding {
  readonly cellar: Cellar;
  readonly latest: Progress;
  /** Of any revision. */
  readonly orders: readonly Order[];
  /** Of every revision, oldest first. */
  readonly stages: readonly StageStanding[];
  readonly #verdicts = new Map<number, OrderVerdict>();

  constructor(cellar: Cellar, { revisions, latest, cancelledOn }: Sheet) {
    this.cellar = cellar;
    this.latest = new Progress(cellar, latest);
    const blends = revisions.flatMap(({ content }) => content.blends);
    this.orders = cellar.orders.filter(({ id }) => blends.some(({ orderId }) => orderId === id));

    const toCome = cancelledOn === null ? projectedWines(this.latest) : undefined;
    const all = revisions.flatMap((revision) => {
      const progress = revision === latest ? this.latest : new Progress(cellar, revision);
      return revision.content.stages.map((stage) => ({
        progress,
        stage,
        projected: toCome?.get(stage),
      }));
    });
    this.stages = all.map(({ progress, stage, projected }, index) => {
      const order = this.orders.find(
        ({ id }) => id === orderOfStage(progress.revision.content, stage),
      );
      const { held = [], loads = [] } =
        order && this.makes(order) ? wineOfOrder(cellar, order) : {};
      const isTakenUp = all
        .slice(index + 1)
        .filter((next) => next.progress !== progress && next.stage.vessel.id === stage.vessel.id)
        .some((next) => next.projected ?? next.progress.isBegun(next.stage));
      const stands = !!projected || (progress.isFinished(stage) && !isTakenUp);
      const isKept = !!projected || held.some(({ vessel }) => vessel.id === stage.vessel.id);
      return { progress, stage, order, projected, stands, isKept, loads };
    });
  }

  /** Whether the order's wine is this sheet's: it was neither dropped nor left to a later sheet. */
  makes({ id }: Order): boolean {
    return sheetOfOrder(this.cellar.reservations, id) === this.latest.revision.content.number;
  }

  /** `null` if the order is cancelled, or this sheet does not make it. */
  verdictOf(order: Order): OrderVerdict | null {
    if (order.status === 'cancelled' || !this.makes(order)) return null;
    return cached(this.#verdicts, order.id, () => this.#judge(order));
  }

  #judge(order: Order): OrderVerdict {
    const own = this.stages.filter((one) => one.order === order);
    const isClosed = order.status === 'dispatched';
    const unlisted = own.flatMap((one): PlacedParcel[] => {
      const vesselId = one.stage.vessel.id;
      const hasLoads = one.loads.length > 0;
      if (one.projected) return isClosed && hasLoads ? [] : [{ ...one.projected, vesselId }];
      // An order that was closed by hand has no load to be judged by.
      const made = isClosed && !hasLoads && one.stands && finishedWine(one);
      return made ? [{ vesselId, volume: made.volume, wine: heldWine(this.cellar, made.lot) }] : [];
    });
    const sources = order.maxSources === null ? undefined : countSources(own);
    const pumpings = own.flatMap(({ progress, stage, projected }) =>
      projected ? pumpingsOf(stage).filter(progress.isLeft) : [],
    );
    const drawnFrom = (vesselId: number): Millilitres =>
      sumOf(pumpings, ({ from, volume, loss }) => (from.id === vesselId ? plus(volume, loss) : 0));
    return verdictOnOrder(this.cellar, order, { unlisted, drawnFrom, sources });
  }
}

/** What a revision finds in place is no new source, if an earlier one had put it there. */
function countSources(stages: readonly StageStanding[]): number {
  const sources = new Set<string>();
  const begunIds = new Set<number>();
  for (const one of stages) {
    const { vessel, steps } = one.stage;
    const added = one.progress.additionsDone(one.stage).map(({ ingredient }) => ingredient);
    const resident = begunIds.has(vessel.id)
      ? steps.find((step) => step.kind === 'inPlace')
      : undefined;
    for (const name of one.stands ? recipeOfStage(one).map(({ from }) => from) : added) {
      if (name !== resident?.ingredient) sources.add(name);
    }
    if (added.length > 0) begunIds.add(vessel.id);
  }
  return sources.size;
}
