import { sumOf } from '../../domain/collections.ts';
import type { Transfer } from '../../domain/plan/plan.ts';
import type { Alternative, AnswerTo } from '../../domain/plan/questions.ts';
import { pointerTo } from '../../domain/problem/pointer.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import { sourceRule } from '../../domain/problem/sources.ts';
import { withLimit } from '../../domain/problem/with-limit.ts';
import type { Computation } from '../computation.ts';
import { solveChanged } from './attempt.ts';
import type { QuestionContext } from './context.ts';

const MOST_ALTERNATIVES = 6;
const MOST_BANS = 16;

/** Which wines do without which tanks. */
interface Ban {
  readonly wines: readonly string[];
  readonly tanks: readonly string[];
}

/**
 * Solves again without one of the plan's tanks, the most used first, since those change the taste
 * most. If that gives too few plans, it bans a tank from one wine only, or a second tank.
 */
export function* findAlternatives(
  { problem, runner, best }: QuestionContext,
  target: string | undefined,
  answer: AnswerTo<'alternatives'>,
): Computation<void> {
  if (!best) return;
  const wines = target === undefined ? problem.targets.map(({ id }) => id) : [target];
  const widened = (ban: Ban, transfers: readonly Transfer[]): Ban[] =>
    tanksOf(transfers, ban.wines).map((tank) => ({ ...ban, tanks: [...ban.tanks, tank] }));
  const bans = widened({ wines, tanks: [] }, best.transfers);
  const firstRound = bans.length;
  if (wines.length > 1) {
    bans.push(...wines.flatMap((wine) => widened({ wines: [wine], tanks: [] }, best.transfers)));
  }

  const seen = new Set([signatureOf(best.transfers, wines)]);
  const found: (Alternative & { errors: number })[] = [];
  for (const [index, ban] of bans.entries()) {
    if (index >= MOST_BANS || (index >= firstRound && found.length >= MOST_ALTERNATIVES)) return;
    const plan = yield* solveChanged(under(ban, problem), runner, best.transfers);
    const signature = plan && signatureOf(plan.transfers, wines);
    if (signature === undefined || !plan || seen.has(signature)) continue;
    seen.add(signature);
    const { transfers, assessment } = plan;
    const errors = sumOf(assessment.wines, (wine) => wine.error);
    found.push({ without: [...ban.tanks], objective: assessment.objective, errors, transfers });
    found.sort((a, b) => a.objective - b.objective || a.errors - b.errors);
    answer.alternatives = found
      .slice(0, MOST_ALTERNATIVES)
      .map(({ without, objective, transfers }) => ({ without, objective, transfers }));
    bans.push(...widened(ban, transfers));
  }
}

/** The most drawn first. */
function tanksOf(transfers: readonly Transfer[], wines: readonly string[]): string[] {
  const own = transfers.filter(({ to }) => wines.includes(to));
  return [...Map.groupBy(own, ({ from }) => from)]
    .map(([tank, draws]) => ({ tank, drawn: sumOf(draws, ({ volume }) => volume) }))
    .sort((a, b) => b.drawn - a.drawn)
    .map(({ tank }) => tank);
}

function signatureOf(transfers: readonly Transfer[], wines: readonly string[]): string {
  return JSON.stringify(wines.map((wine) => tanksOf(transfers, [wine]).sort()));
}

function under({ wines, tanks }: Ban, problem: Problem): Problem {
  const paths = problem.targets.flatMap((target, index) =>
    tanks
      .filter((tank) => wines.includes(target.id) && sourceRule(target, tank))
      .map((tank) => pointerTo(['targets', index, 'sources', tank, 'maxVolume'])),
  );
  return paths.reduce((banned, path) => withLimit(banned, path, 0), problem);
}
