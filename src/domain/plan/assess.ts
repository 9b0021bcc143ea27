import { sumOf } from '../collections.ts';
import { PRICE, type Base, type Problem, type Receiver } from '../problem/schema.ts';
import { isTarget, sourceRule } from '../problem/sources.ts';
import { blend, costOf, drawTank, type Draw, type TankOutcome, type WineOutcome } from './blend.ts';
import { limitsBrokenBy } from './limits/check.ts';
import type { BrokenLimit } from './limits/kind.ts';
import type { Transfer } from './plan.ts';

/** What a set of transfers yields. */
export interface Assessment {
  /** The checker's verdict: every transfer can be made and every limit is met. */
  readonly accepted: boolean;
  /** Unknown, forbidden, repeated or empty transfers. They count in nothing else here. */
  readonly strayTransfers: readonly Transfer[];
  readonly brokenLimits: readonly BrokenLimit[];
  /** In the order of the problem's pre-blends. One that is not used has a volume of 0. */
  readonly preblends: readonly (WineOutcome & TankOutcome)[];
  /** In the order of the problem's targets. */
  readonly wines: readonly WineOutcome[];
  /** In the order of the problem's bases. */
  readonly tanks: readonly TankOutcome[];
  /** Of all the wines, less their sales; `null` when a price is unknown. */
  readonly cost: number | null;
  readonly objective: number;
}

/**
 * The checker. The solver, the screens and the sheets all call it, so they cannot disagree, and
 * it works from the transfers alone, so it shares no mistake with the solver's model.
 */
export function assess(problem: Problem, transfers: readonly Transfer[]): Assessment {
  const { sound, strayTransfers } = sift(problem, transfers);
  const transfersInto = Map.groupBy(sound, (transfer) => transfer.to);
  const transfersFrom = Map.groupBy(sound, (transfer) => transfer.from);
  const allDraws: Draw[] = [];
  const sources = new Map<string, Pick<Draw, 'base' | 'preblendCost'>>(
    problem.bases.map((base) => [base.id, { base }]),
  );

  const make = (receiver: Receiver): WineOutcome => {
    const draws = (transfersInto.get(receiver.id) ?? []).flatMap(({ from, volume }): Draw[] => {
      const [source, rule] = [sources.get(from), sourceRule(receiver, from)];
      return source && rule ? [{ ...source, receiver, rule, volume }] : [];
    });
    allDraws.push(...draws);
    return blend(problem, receiver, draws);
  };
  const premixed = problem.preblends.map((preblend) => {
    const made = make(preblend);
    const delivered = sumOf(transfersFrom.get(preblend.id) ?? [], (transfer) => transfer.volume);
    const base = asBase(made);
    // The wines share its whole cost, with what it leaves in the hoses and in its vessel.
    sources.set(preblend.id, { base, preblendCost: (made.cost ?? NaN) / delivered });
    return { made, base };
  });
  const wines = problem.targets.map(make);

  const drawsFrom = Map.groupBy(allDraws, (draw) => draw.base);
  const drawn = (base: Base): TankOutcome => drawTank(problem, base, drawsFrom.get(base) ?? []);
  const preblends = premixed.map(({ made, base }) => ({ ...made, ...drawn(base) }));
  const tanks = problem.bases.map(drawn);
  const brokenLimits = limitsBrokenBy(problem, { preblends, wines, tanks });

  const cost = sumOf(allDraws, (draw) => netCostOf(problem, draw));
  return {
    accepted: strayTransfers.length === 0 && brokenLimits.length === 0,
    strayTransfers,
    brokenLimits,
    preblends,
    wines,
    tanks,
    cost: Number.isNaN(cost) ? null : cost,
    objective: problem.objective === 'cost' ? cost : Math.max(...wines.map((wine) => wine.error)),
  };
}

/** Once it is filled and mixed, a pre-blend is drawn on like any tank. */
export function asBase({ id, volume, analysis: levels, composition }: WineOutcome): Base {
  const { [PRICE]: price, ...analysis } = levels;
  return { id, volume, heel: 0, minUse: 0, price, analysis, composition: [...composition] };
}

/** The wine in a pre-blend is paid for once, as it goes in. */
function netCostOf(problem: Problem, draw: Draw): number {
  const paid = draw.preblendCost === undefined ? draw : { ...draw, preblendCost: 0 };
  const salePrice = isTarget(draw.receiver) ? draw.receiver.salePrice : 0;
  return costOf(problem, paid) - salePrice * draw.volume;
}

function sift(
  { bases, preblends, targets }: Problem,
  transfers: readonly Transfer[],
): { sound: Transfer[]; strayTransfers: Transfer[] } {
  const baseIds = new Set(bases.map(({ id }) => id));
  const receivers = new Map([...preblends, ...targets].map((receiver) => [receiver.id, receiver]));
  const sound = new Map<string, Transfer>();
  const strayTransfers: Transfer[] = [];
  for (const transfer of transfers) {
    const { from, to, volume } = transfer;
    const [giver, taker] = [receivers.get(from), receivers.get(to)];
    const flows = giver && taker ? !isTarget(giver) && isTarget(taker) : baseIds.has(from);
    const isAllowed = flows && taker && sourceRule(taker, from);
    const route = JSON.stringify([from, to]);
    if (isAllowed && volume > 0 && Number.isFinite(volume) && !sound.has(route)) {
      sound.set(route, transfer);
    } else {
      strayTransfers.push(transfer);
    }
  }
  return { sound: [...sound.values()], strayTransfers };
}
