import { shortOf, type Fence } from '../../domain/plan/limits/fence.ts';
import { lifted } from '../../domain/plan/limits/lifting.ts';
import { limitAt, type SetLimit } from '../../domain/plan/limits/limit.ts';
import type { Culprit, Explanation } from '../../domain/plan/plan.ts';
import { pointerTo } from '../../domain/problem/pointer.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import { receiversOf, sourceRule } from '../../domain/problem/sources.ts';
import type { Computation } from '../computation.ts';
import type { SearchRunner } from '../search/runner.ts';
import { attemptsAt, type Attempt } from './attempt.ts';
import { conflictIn } from './conflict.ts';
import { mendingBy, OFFERED_DIGITS, remedyFor } from './relaxation.ts';
import { tightest } from './tightest.ts';

const named = ({ path, value }: SetLimit): Culprit => ({ path, value });

/** Says why a problem that is proved to have no plan has none, each time that more is known. */
export function* explain(
  problem: Problem,
  runner: SearchRunner,
  onKnown: (explanation: Explanation) => void,
  fences: readonly Fence[] = [],
): Computation<void> {
  const attempt = attemptsAt(runner);
  const firm = fences.filter(({ isFirm }) => isFirm);
  const { limits, isIrreducible } = yield* conflictIn(problem, attempt, (smaller) =>
    onKnown({ suspects: smaller.map(named) }),
  );
  const culprits = limits.map(named);
  const tell = (more: Explanation = {}): void =>
    onKnown({ [isIrreducible ? 'conflict' : 'suspects']: [...culprits], ...more });

  tell();
  for (const [index, limit] of limits.entries()) {
    if (runner.shouldStop()) return;
    culprits[index] = yield* mendingBy(problem, limit, attempt, firm);
    tell();
  }
  const pump = limits.find(({ kind }) => kind === 'minTransfer');
  const smallDose = pump && (yield* smallDoseUnder(pump, problem, attempt));
  const easings = limits.flatMap((limit, index) => {
    const relaxTo = culprits[index]?.relaxTo;
    return relaxTo === undefined ? [] : { isFenced: shortOf(fences, limit, relaxTo) === relaxTo };
  });
  const isMended = easings.some(({ isFenced }) => isFenced);
  let remedy = isMended ? undefined : yield* remedyFor(problem, attempt, fences);
  if (!remedy && easings.length === 0 && firm.length < fences.length) {
    remedy = yield* remedyFor(problem, attempt, firm, fences);
  }
  tell({ ...(smallDose && { smallDose }), ...(remedy && { remedy }) });
}

const MOST_DOSES_TRIED = 5;

/** A transfer that, but for the pump minimum, would lie between 0 and that minimum in every plan. */
function* smallDoseUnder(
  pump: SetLimit,
  original: Problem,
  attempt: Attempt,
): Computation<Explanation['smallDose']> {
  const problem = lifted(original, [pump]);
  const { plan: witness } = yield* attempt(problem);
  if (!witness) return undefined;
  const doses = witness.transfers.filter(({ volume }) => volume < pump.value);
  for (const { from, to } of doses.slice(0, MOST_DOSES_TRIED)) {
    const taker = receiversOf(problem).find(({ receiver }) => receiver.id === to);
    if (!taker || sourceRule(taker.receiver, from)?.inPlace) continue;
    const extreme = function* (field: string): Computation<number> {
      const limit = limitAt(problem, pointerTo([...taker.path, 'sources', from, field]));
      const found =
        limit && (yield* tightest({ problem, limit, witness, attempt, digits: OFFERED_DIGITS }));
      return found?.proved ? found.value : NaN;
    };
    const least = yield* extreme('maxVolume');
    const most = least > 0 ? yield* extreme('minVolume') : NaN;
    if (most < pump.value) return { from, to, least: Math.min(least, most), most };
  }
  return undefined;
}
