import { sumOf } from '../collections.ts';
import type { Problem } from '../problem/schema.ts';
import { sourceRule } from '../problem/sources.ts';
import { blendWine, type Draw, drawTank, type TankOutcome, type WineOutcome } from './blend.ts';
import { brokenByTank, brokenByTransfer, brokenByWine, type BrokenLimit } from './limits.ts';
import type { Transfer } from './plan.ts';

/** What a set of transfers yields. */
export interface Assessment {
  /** The checker's verdict: every transfer can be made and every limit is met. */
  readonly accepted: boolean;
  /** Unknown, forbidden, repeated or empty transfers. They count in nothing else here. */
  readonly strayTransfers: readonly Transfer[];
  readonly brokenLimits: readonly BrokenLimit[];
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
  const { draws, strayTransfers } = resolve(problem, transfers);
  const drawsInto = Map.groupBy(draws, (draw) => draw.target);
  const drawsFrom = Map.groupBy(draws, (draw) => draw.base);
  const brokenLimits = draws.flatMap((draw) => [...brokenByTransfer(problem, draw)]);

  const blendedInPlace = new Set(
    problem.targets
      .flatMap((target) => Object.entries(target.sources ?? {}))
      .flatMap(([id, rule]) => (rule.inPlace ? [id] : [])),
  );
  const tanks = problem.bases.map((base, index) => {
    const tank = drawTank(problem, base, drawsFrom.get(base) ?? []);
    brokenLimits.push(...brokenByTank(['bases', index], base, tank, blendedInPlace.has(base.id)));
    return tank;
  });
  const wines = problem.targets.map((target, index) => {
    const ownDraws = drawsInto.get(target) ?? [];
    const wine = blendWine(problem, target, ownDraws);
    brokenLimits.push(...brokenByWine(problem, ['targets', index], target, wine, ownDraws));
    return wine;
  });

  const sales = sumOf(draws, (draw) => draw.target.salePrice * draw.volume);
  const cost = sumOf(wines, (wine) => wine.cost ?? NaN) - sales;
  return {
    accepted: strayTransfers.length === 0 && brokenLimits.length === 0,
    strayTransfers,
    brokenLimits,
    wines,
    tanks,
    cost: Number.isNaN(cost) ? null : cost,
    objective: problem.objective === 'cost' ? cost : Math.max(...wines.map((wine) => wine.error)),
  };
}

function resolve(
  problem: Problem,
  transfers: readonly Transfer[],
): { draws: Draw[]; strayTransfers: Transfer[] } {
  const bases = new Map(problem.bases.map((base) => [base.id, base]));
  const targets = new Map(problem.targets.map((target) => [target.id, target]));
  const draws = new Map<string, Draw>();
  const strayTransfers: Transfer[] = [];
  for (const transfer of transfers) {
    const { from, to, volume } = transfer;
    const base = bases.get(from);
    const target = targets.get(to);
    const rule = target && sourceRule(target, from);
    const route = JSON.stringify([from, to]);
    if (base && target && rule && volume > 0 && Number.isFinite(volume) && !draws.has(route)) {
      draws.set(route, { base, target, rule, volume });
    } else {
      strayTransfers.push(transfer);
    }
  }
  return { draws: [...draws.values()], strayTransfers };
}
