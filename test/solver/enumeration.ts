import { assess } from '../../src/domain/plan/assess.ts';
import { sourceRulesOf, sourcesOf } from '../../src/domain/problem/sources.ts';

/** Every way to take one item from each list. */
export const combinationsOf = (lists) =>
  lists.reduce((heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])), [[]]);

/** Every set of pumpings on the step whose total is in the range. */
function pumpingsInto(problem, receiver, { min, max }) {
  const sources = sourceRulesOf(problem, receiver);
  const pumped = sources.filter(([, rule]) => !rule.inPlace);
  const steps = Array.from({ length: 1 + max / problem.volumeStep }, (_, count) => count);
  const least = pumped.length === sources.length ? min : 0;
  const choices = pumped.map(([from]) =>
    steps.map((count) => ({ from, to: receiver.id, volume: count * problem.volumeStep })),
  );
  return combinationsOf(choices)
    .map((recipe) => recipe.filter(({ volume }) => volume > 0))
    .filter((recipe) => {
      const total = recipe.reduce((sum, { volume }) => sum + volume, 0);
      return total >= least && total <= max;
    });
}

const drawnFrom = (id: string, problem, pumpings) =>
  pumpings
    .filter(({ from }) => from === id)
    .reduce((sum, { volume }) => sum + volume + problem.transferLoss, 0);

function withEachFilling(problem, draws) {
  const fillings = problem.preblends.map((preblend) => {
    const min = drawnFrom(preblend.id, problem, draws);
    return pumpingsInto(problem, preblend, { min, max: min + problem.volumeStep });
  });
  return combinationsOf(fillings).map((feeds) => [...feeds.flat(), ...draws]);
}

function withWhatStaysInPlace(problem, pumpings) {
  const staying = problem.targets.flatMap((target) =>
    sourcesOf(problem, target)
      .filter(({ rule }) => rule.inPlace)
      .map(({ base }) => {
        const drawn = drawnFrom(base.id, problem, pumpings);
        return { from: base.id, to: target.id, volume: base.volume - drawn };
      }),
  );
  return [...pumpings, ...staying.filter(({ volume }) => volume > 0)];
}

/** What each valid plan of a problem with a coarse volume step yields. It uses the checker alone. */
export function everyPlanOf(problem) {
  return combinationsOf(
    problem.targets.map((target) => pumpingsInto(problem, target, target.volume)),
  )
    .flatMap((recipes) => withEachFilling(problem, recipes.flat()))
    .map((pumpings) => assess(problem, withWhatStaysInPlace(problem, pumpings)))
    .filter(({ accepted }) => accepted);
}

export const bestObjectiveOf = (problem) =>
  Math.min(...everyPlanOf(problem).map(({ objective }) => objective));
