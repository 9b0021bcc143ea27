import { distinct, sumOf } from '../collections.ts';
import type { Assessment } from '../plan/assess.ts';
import type { Problem, Receiver } from '../problem/schema.ts';
import { sourceRulesOf } from '../problem/sources.ts';
import type { Litres } from '../units.ts';
import { volumesInto, type Bench } from './trial.ts';

/** The sources that a blend may draw on. The plan's own come first, so typing never moves one. */
export function sourcesInOrder({ problem, plan }: Bench, blend: Receiver): string[] {
  const allowed = new Set(sourceRulesOf(problem, blend).map(([from]) => from));
  const planned = plan.filter(({ from, to }) => to === blend.id && allowed.has(from));
  planned.sort((a, b) => b.volume - a.volume);
  return distinct([...planned.map(({ from }) => from), ...allowed]);
}

/** What typed shares add up to, if that is not 100% and no other source makes up the difference. */
export function unbalancedShare(bench: Bench, blend: Receiver): number | undefined {
  const draft = bench.trial.get(blend.id);
  if (draft?.by !== 'share') return undefined;
  const [sources, volumes] = [sourcesInOrder(bench, blend), volumesInto(bench, blend)];
  const share = sumOf(sources, (from) => draft.typed.get(from) ?? 0);
  const isMadeUp =
    share <= 1 && sources.some((from) => volumes.has(from) && !draft.typed.has(from));
  return Math.abs(share - 1) > 5e-5 && !isMadeUp ? share : undefined;
}

/** The litres that a tank can still give: below 0 when more is drawn than the pump can reach. */
export function leftToDraw(
  { bases }: Problem,
  { tanks }: Assessment,
  id: string,
): Litres | undefined {
  const index = bases.findIndex((base) => base.id === id);
  const [base, tank] = [bases[index], tanks[index]];
  if (!base || !tank) return undefined;
  return Math.min(Math.max(0, base.volume - base.heel) - tank.pumped, base.volume - tank.drawn);
}
