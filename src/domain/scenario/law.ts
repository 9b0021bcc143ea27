import { limitAt, type Limit } from '../plan/limits/limit.ts';
import type { Planning } from '../planning/planning.ts';
import { pointerTo, type Path } from '../problem/pointer.ts';
import type { Problem } from '../problem/schema.ts';
import { addressAt } from './address.ts';
import type { Clash } from './leave-out.ts';
import { backingOf, missedAt, originalAt, type Backing } from './provenance.ts';

export function lawBehind(planning: Planning, limit: Limit): Backing | undefined {
  return backingOf(planning, limit).find(({ source }) => source === 'law');
}

/** The first limit that adjustments have eased past the law. */
export function pastTheLaw(planning: Planning, problem: Problem): Clash | undefined {
  for (const [index, requirements] of (planning.requirements ?? []).entries()) {
    if (problem.targets[index]?.specs === planning.problem.targets[index]?.specs) continue;
    // Those that rest on sugar come first, since either of two limits can be at fault.
    for (const ceiling of requirements.toReversed()) {
      if (ceiling.source !== 'law' || ceiling.kind !== 'level') continue;
      const { analyteId, side } = ceiling.unless ?? ceiling;
      const path = pointerTo(['targets', index, 'specs', analyteId, side]);
      const limit = limitAt(problem, path);
      const law = limit && lawBehind(planning, limit);
      if (!law || missedAt([law], limit.value).length === 0) continue;
      // Where a lot is unmeasured the problem never held the ceiling, so nothing was eased.
      if (limit.value === undefined && originalAt(planning, problem, path) === null) continue;
      const place = addressAt(planning, problem, path);
      if (!place) continue;
      const parts: Path[] = [analyteId, ceiling.analyteId].map((id, at) => [
        'targets',
        index,
        'specs',
        id,
        at === 0 ? side : 'max',
      ]);
      return { objection: { code: 'pastLaw', place, limit: law.limit }, parts };
    }
  }
  return undefined;
}
