import type { Base, Problem } from '../problem/schema.ts';
import type { Litres } from '../units.ts';
import type { Assessment } from './assess.ts';
import type { TankOutcome } from './blend.ts';
import { movesOf } from './moves.ts';

/** A tank once the plan is carried out. */
export interface Stock extends TankOutcome {
  readonly before: Litres;
  readonly shareLeft: number;
  readonly state: 'untouched' | 'drawn' | 'heel' | 'empty' | 'holdsBlend';
  readonly wines: readonly string[];
}

const LAST_DROPS: Litres = 0.05;

export function stockAfter(problem: Problem, { preblends, wines, tanks }: Assessment): Stock[] {
  const movesFrom = Map.groupBy(movesOf([...preblends, ...wines]), (move) => move.from);
  return problem.bases.flatMap((base, index) => {
    const tank = tanks[index];
    if (!tank) return [];
    const moves = movesFrom.get(base.id) ?? [];
    return {
      ...tank,
      before: base.volume,
      shareLeft: base.volume > 0 ? tank.left / base.volume : 0,
      state: moves.some((move) => move.inPlace) ? 'holdsBlend' : stateOf(base, tank),
      wines: moves.map((move) => move.to),
    };
  });
}

function stateOf(base: Base, { drawn, left }: TankOutcome): Stock['state'] {
  if (left < LAST_DROPS) return 'empty';
  if (drawn === 0) return 'untouched';
  return left < base.heel + LAST_DROPS ? 'heel' : 'drawn';
}
