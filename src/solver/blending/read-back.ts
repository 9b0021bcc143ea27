import { sumOf } from '../../domain/collections.ts';
import type { Transfer } from '../../domain/plan/plan.ts';
import type { Arc } from './context.ts';
import type { BlendModel } from './model.ts';

/** How far, as a part of its wine, a volume may move to become a rounder number. */
const TIDY = 2e-8;
/** Where any volume may be pumped, this stands for a transfer that is made for its loss alone. */
const TRACE = 1e-9;

/**
 * The plans that a point stands for, the one with the rounder volumes first: 470 L, not the
 * 470.00000047 L that widened limits allow. Whether either is valid is for the checker to say.
 */
export function* plansAt(model: BlendModel, point: Float64Array): Generator<Transfer[], void> {
  const arcsInto = Map.groupBy(model.arcs, (arc) => arc.receiver);
  const reaches = new Map(
    [...arcsInto].map(([receiver, arcs]) => {
      const volume = sumOf(arcs, (arc) => point[arc.transfer]);
      const most = Math.max(...arcs.map((arc) => model.program.box.upper[arc.transfer]));
      return [receiver, TIDY * Math.max(volume, 1e-3 * most)];
    }),
  );
  yield transfersOf(model, point, ({ transfer, receiver }) =>
    roundestNear(point[transfer], reaches.get(receiver) ?? 0),
  );
  yield transfersOf(model, point, ({ transfer, used }) => {
    if (used === undefined) return point[transfer];
    return point[used] < 0.5 ? 0 : Math.max(point[transfer], TRACE);
  });
}

function transfersOf(
  { problem, program, arcs }: BlendModel,
  point: Float64Array,
  volumeOf: (arc: Arc) => number,
): Transfer[] {
  const transfers: Transfer[] = [];
  for (const arc of arcs) {
    const { transfer, used } = arc;
    if (point[transfer] === 0 && (used === undefined || point[used] === 0)) continue;
    const step = program.step[transfer];
    const volume = step > 0 ? onStep(point[transfer], step) : volumeOf(arc);
    if (volume <= program.hole[transfer] / 2) continue;
    const least = arc.rule.inPlace || step > 0 ? 0 : problem.minTransfer;
    transfers.push({ from: arc.from, to: arc.receiver.id, volume: Math.max(volume, least) });
  }
  return transfers;
}

function onStep(volume: number, step: number): number {
  return Number((Math.round(volume / step) * step).toPrecision(15));
}

const MOST_DECIMALS = 12;

function roundestNear(value: number, reach: number): number {
  for (let decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
    const rounded = Math.round(value * 10 ** decimals) / 10 ** decimals;
    if (Math.abs(rounded - value) <= reach) return rounded;
  }
  return value;
}

/** A plan's transfers and volumes as a point. Its other variables are left at 0. */
export function pointOf(
  { program, arcs, wines }: BlendModel,
  transfers: readonly Transfer[],
): Float64Array {
  const point = new Float64Array(program.cost.length);
  const into = Map.groupBy(transfers, ({ to }) => to);
  for (const { from, receiver, transfer, used } of arcs) {
    point[transfer] = into.get(receiver.id)?.find((made) => made.from === from)?.volume ?? 0;
    if (used !== undefined) point[used] = Math.sign(point[transfer]);
  }
  for (const wine of wines)
    point[wine.volume] = sumOf(wine.arcs, ({ transfer }) => point[transfer]);
  return point;
}
