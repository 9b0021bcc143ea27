import { assess } from '../../src/domain/plan/assess.ts';
import { sourcesOf } from '../../src/domain/problem/sources.ts';

/** Every way to take one item from each list. */
export const combinationsOf = (lists) =>
  lists.reduce((heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])), [[]]);

function pumpingsInto(problem, target) {
  const sources = sourcesOf(problem, target);
  const pumped = sources.filter(({ rule }) => !rule.inPlace);
  const steps = Array.from({ length: 1 + target.volume.max / problem.volumeStep }, (_, n) => n);
  const least = pumped.length === sources.length ? target.volume.min : 0;
  const choices = pumped.map(({ base }) =>
    steps.map((count) => ({ from: base.id, to: target.id, volume: count * problem.volumeStep })),
  );
  return combinationsOf(choices)
    .map((recipe) => recipe.filter(({ volume }) => volume > 0))
    .filter((recipe) => {
      const total = recipe.reduce((sum, { volume }) => sum + volume, 0);
      return total >= least && total <= target.volume.max;
    });
}

function withWhatStaysInPlace(problem, pumpings) {
  const staying = problem.targets.flatMap((target) =>
    sourcesOf(problem, target)
      .filter(({ rule }) => rule.inPlace)
      .map(({ base }) => {
        const draws = pumpings.filter(({ from }) => from === base.id);
        const drawn = draws.reduce((sum, { volume }) => sum + volume + problem.transferLoss, 0);
        return { from: base.id, to: target.id, volume: base.volume - drawn };
      }),
  );
  return [...pumpings, ...staying.filter(({ volume }) => volume > 0)];
}

/** What each valid plan of a problem with a coarse volume step yields. It uses the checker alone. */
export function everyPlanOf(problem) {
  return combinationsOf(problem.targets.map((target) => pumpingsInto(problem, target)))
    .map((recipes) => assess(problem, withWhatStaysInPlace(problem, recipes.flat())))
    .filter(({ accepted }) => accepted);
}

export const bestObjectiveOf = (problem) =>
  Math.min(...everyPlanOf(problem).map(({ objective }) => objective));
