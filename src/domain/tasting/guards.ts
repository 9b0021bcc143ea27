import { lookUp } from '../collections.ts';
import { assess } from '../plan/assess.ts';
import type { Guard } from '../plan/limits/margin.ts';
import type { Transfer } from '../plan/plan.ts';
import { pointerTo } from '../problem/pointer.ts';
import type { Problem } from '../problem/schema.ts';

/** From the best to the worst. With none, the plan does not make that blend. */
const STATES = [undefined, 'safe', 'atRisk', 'noRoom'] as const;

export interface CheckedGuard extends Guard {
  readonly obtained: number | undefined;
  readonly state: (typeof STATES)[number];
}

/** Whether transfers keep within each limit of a problem that has its margin, the worst first. */
export function checkGuards(
  guarded: Problem,
  guards: readonly Guard[],
  transfers: Transfer[],
): CheckedGuard[] {
  const { preblends, wines, brokenLimits } = assess(guarded, transfers);
  const broken = new Set(brokenLimits.map(({ path }) => path.replace(/\/(min|max)$/, '')));
  const analyses = new Map([...preblends, ...wines].map(({ id, analysis }) => [id, analysis]));
  const check = (guard: Guard): CheckedGuard => {
    const [level = NaN, over = 1] = guard.terms.map(
      (id) => lookUp(analyses.get(guard.blend), id) ?? NaN,
    );
    const obtained = Number.isNaN(level / over) ? undefined : level / over;
    if (!guard.hasRoom) return { ...guard, obtained, state: 'noRoom' };
    const state = broken.has(pointerTo(guard.path)) ? 'atRisk' : 'safe';
    return { ...guard, obtained, state: obtained === undefined ? undefined : state };
  };
  return guards.map(check).sort((a, b) => STATES.indexOf(b.state) - STATES.indexOf(a.state));
}
