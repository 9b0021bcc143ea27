import type { Problem } from '../../../../src/domain/problem/schema.ts';
import { preblendsOf } from '../../../../src/domain/problem/sources.ts';
import { addError } from './error.ts';
import { addLimits } from './limits.ts';
import { LpFile, scaled } from './lp-file.ts';
import { addDraw, closePool, openPool, type Pool, roomIn } from './pools.ts';
import { addRoute, addRoutesFromBases, addStock, flowsOf, type Route } from './routes.ts';

const UNITS_IN_THE_LARGEST_WINE = 10;

/**
 * The model that the peers solve: one product for each wine of free volume, and the pq form for
 * pre-blends. It shares nothing with the solver's model, so that agreement is a check on both.
 */
export function peerModelOf(problem: Problem): LpFile {
  const largest = Math.max(1, ...problem.targets.map(({ volume }) => volume.max));
  const draft = { lp: new LpFile(), problem, unit: largest / UNITS_IN_THE_LARGEST_WINE };
  const { lp, unit } = draft;
  const routes: Route[] = [];
  const pools = new Map<string, Pool>();
  for (const preblend of problem.preblends) {
    const room = roomIn(problem, preblend);
    const feeds = addRoutesFromBases(draft, preblend, room);
    addLimits(draft, preblend, feeds, feeds);
    pools.set(preblend.id, openPool(draft, room, feeds));
    routes.push(...feeds);
  }

  const worstError = problem.objective === 'profile' ? lp.variable('worst') : undefined;
  if (worstError) lp.charge([1, worstError]);
  for (const target of problem.targets) {
    const { min, max } = target.volume;
    const direct = addRoutesFromBases(draft, target, max);
    const premixed = preblendsOf(problem, target).map(({ preblend: { id }, rule }) =>
      addRoute(draft, target, { from: id, rule }, Math.min(max, pools.get(id).room)),
    );
    const inflows = [...direct, ...premixed];
    const streams = [
      ...direct,
      ...premixed.flatMap(({ from, flow }) => addDraw(lp, pools.get(from), flow)),
    ];
    const volume = lp.variable('volume', max / unit, min / unit);
    lp.row([...flowsOf(inflows), [-1, volume]], '=', 0);
    addLimits(draft, target, inflows, streams);
    if (worstError) {
      const error = scaled(target.importance, addError(draft, target, streams, volume));
      lp.row([...error, [-1, worstError]], '<=', 0);
    }
    routes.push(...inflows);
  }

  const routesFrom = Map.groupBy(routes, ({ from }) => from);
  for (const [id, pool] of pools) closePool(draft, pool, routesFrom.get(id) ?? []);
  for (const base of problem.bases) addStock(draft, base, routesFrom.get(base.id) ?? []);
  return lp;
}
