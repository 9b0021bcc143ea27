import type { Cellar } from '../../book/cellar.ts';
import type { Order } from '../../book/orders/order.ts';
import { sheetOfOrder } from '../../book/promised.ts';
import { sumOf } from '../../collections.ts';
import { heldWine } from '../../verdict/judged-wine.ts';
import {
  verdictOnOrder,
  wineOfOrder,
  type OrderVerdict,
  type Parcel,
  type PlacedParcel,
} from '../sheet/order-verdict.ts';
import { orderOfStage, type Sheet } from '../sheet/sheet.ts';
import { pumpingsOf, type Stage } from '../sheet/steps.ts';
import { Progress } from './progress.ts';
import { projectedWines } from './projection.ts';
import { finishedWine, recipeOfStage, type WineFate } from './stage-wine.ts';

interface StageInRevision {
  readonly progress: Progress;
  readonly stage: Stage;
}

/** A sheet with all its revisions, and what its wines are, or will be, by the book. */
export class SheetStanding {
  readonly cellar: Cellar;
  readonly latest: Progress;
  /** Oldest first. */
  readonly revisions: readonly Progress[];
  /** Of the stages that have steps left. */
  readonly projected: ReadonlyMap<Stage, Parcel>;
  readonly #verdicts = new Map<number, OrderVerdict | null>();

  constructor(cellar: Cellar, { revisions, latest, cancelledOn }: Sheet) {
    this.cellar = cellar;
    this.latest = new Progress(cellar, latest);
    this.revisions = revisions.map((one) =>
      one === latest ? this.latest : new Progress(cellar, one),
    );
    this.projected = cancelledOn === null ? projectedWines(this.latest) : new Map();
  }

  /** Of any revision. */
  get orders(): Order[] {
    const blends = this.revisions.flatMap(({ revision }) => revision.content.blends);
    return this.cellar.orders.filter(({ id }) => blends.some(({ orderId }) => orderId === id));
  }

  orderOf(progress: Progress, stage: Stage): Order | undefined {
    const orderId = orderOfStage(progress.revision.content, stage);
    return this.cellar.orders.find(({ id }) => id === orderId);
  }

  /** Whether the order's wine is this sheet's: it was neither dropped nor left to a later sheet. */
  makes({ id }: Order): boolean {
    return sheetOfOrder(this.cellar.reservations, id) === this.latest.revision.content.number;
  }

  /** `null` if the order is cancelled, or this sheet does not make it. */
  verdictOf(order: Order): OrderVerdict | null {
    if (!this.#verdicts.has(order.id)) this.#verdicts.set(order.id, this.#judge(order));
    return this.#verdicts.get(order.id) ?? null;
  }

  fateOf(progress: Progress, stage: Stage): WineFate {
    const order = this.orderOf(progress, stage);
    const { held = [], loads = [] } =
      order && this.makes(order) ? wineOfOrder(this.cellar, order) : {};
    const isHeld = held.some(({ vessel }) => vessel.id === stage.vessel.id);
    return { isKept: isHeld || this.projected.has(stage), loads };
  }

  /** Whether it ends, or has ended, with a wine that no later revision has gone on with. */
  stands(progress: Progress, stage: Stage): boolean {
    if (this.projected.has(stage)) return true;
    const later = this.revisions.slice(this.revisions.indexOf(progress) + 1);
    const isTakenUp = later.some((next) =>
      next.revision.content.stages.some(
        (one) =>
          one.vessel.id === stage.vessel.id && (this.projected.has(one) || next.isBegun(one)),
      ),
    );
    return progress.isFinished(stage) && !isTakenUp;
  }

  #judge(order: Order): OrderVerdict | null {
    if (order.status === 'cancelled' || !this.makes(order)) return null;
    const work = this.revisions
      .flatMap((progress) => progress.revision.content.stages.map((stage) => ({ progress, stage })))
      .filter(({ progress, stage }) => this.orderOf(progress, stage) === order);
    const isClosed = order.status === 'dispatched';
    const hasLoads = wineOfOrder(this.cellar, order).loads.length > 0;
    const unlisted = work.flatMap(({ progress, stage }): PlacedParcel[] => {
      const vesselId = stage.vessel.id;
      const coming = this.projected.get(stage);
      if (coming) return isClosed && hasLoads ? [] : [{ ...coming, vesselId }];
      // An order that was closed by hand has no load to be judged by.
      const isLastKnown = isClosed && !hasLoads && this.stands(progress, stage);
      const made = isLastKnown && finishedWine(progress, stage, this.fateOf(progress, stage));
      return made ? [{ vesselId, volume: made.volume, wine: heldWine(this.cellar, made.lot) }] : [];
    });
    const sources = order.maxSources === null ? undefined : this.#sourcesOf(work).size;
    const pumpings = work
      .filter(({ stage }) => this.projected.has(stage))
      .flatMap(({ progress, stage }) => pumpingsOf(stage).filter(progress.isLeft));
    const drawnFrom = (vesselId: number): number =>
      sumOf(pumpings, ({ from, volume, loss }) => (from.id === vesselId ? volume + loss : 0));
    return verdictOnOrder(this.cellar, order, { unlisted, drawnFrom, sources });
  }

  /** What a revision finds in place is no new source, if an earlier one had put it there. */
  #sourcesOf(work: readonly StageInRevision[]): Set<string> {
    const pumped = ({ progress, stage }: StageInRevision): string[] =>
      progress.additionsDone(stage).map(({ ingredient }) => ingredient);
    return new Set(
      work.flatMap((one, index) => {
        const { progress, stage } = one;
        const names = this.stands(progress, stage)
          ? recipeOfStage(progress, stage, this.fateOf(progress, stage)).map(({ from }) => from)
          : pumped(one);
        const isResumed = work
          .slice(0, index)
          .some(
            (former) => former.stage.vessel.id === stage.vessel.id && pumped(former).length > 0,
          );
        const resident = isResumed && stage.steps.find((step) => step.kind === 'inPlace');
        return names.filter((name) => !resident || name !== resident.ingredient);
      }),
    );
  }
}
