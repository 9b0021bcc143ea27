import { assess } from '../../src/domain/plan/assess.ts';
import { parseProblem } from '../../src/domain/problem/parse.ts';

/** A problem with one wine, `W`, and what the given litres from each tank make of it. */
export function planned(file: object, litres: Record<string, number>) {
  const problem = parseProblem({ format: 1, ...file }, 'test.json');
  const transfers = Object.entries(litres).map(([from, volume]) => ({ from, to: 'W', volume }));
  const assessment = assess(problem, transfers);
  return { problem, assessment, target: problem.targets[0], wine: assessment.wines[0] };
}
