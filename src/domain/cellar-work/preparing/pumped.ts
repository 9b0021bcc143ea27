import { distinct, sumOf } from '../../collections.ts';
import { assess, type Assessment } from '../../plan/assess.ts';
import type { WineOutcome } from '../../plan/blend.ts';
import type { Transfer } from '../../plan/plan.ts';
import type { Problem, Receiver } from '../../problem/schema.ts';
import { fromMillilitres, minus, plus, type Litres, type Millilitres } from '../../units.ts';
import { breachOf, isOfMakeUp, type Breach } from '../sheet/breach.ts';
import { additionsOf, pumpingsOf, volumeOf, type Stage } from '../sheet/steps.ts';
import { stageCosts } from './costs.ts';

/** What some stages yield, by the one checker. */
export interface Pumped {
  /** Each blend with all its vessels together, and every hose loss in its cost. */
  readonly assessment: Pick<Assessment, 'strayTransfers' | 'preblends' | 'wines'>;
  readonly transfers: readonly Transfer[];
  /** The make-up of each stage's own vessel. A spare vessel has none. */
  readonly outcomes: ReadonlyMap<Stage, WineOutcome>;
  readonly breaches: readonly Breach[];
  /** By base or pre-blend: what spare vessels and splits take beyond the plan. */
  readonly extras: ReadonlyMap<string, Millilitres>;
}

/** A pre-blend's vessel keeps its heel, so it is never drawn as empty as a problem would have it. */
const PREBLEND_LEVEL = /^\/preblends\/\d+$/;

/** Passes the volumes on the steps through `assess`, for each blend and for each of its vessels. */
export function assessStages(problem: Problem, stages: readonly Stage[]): Pumped {
  const blends = stages.filter(({ blend }) => blend !== null);
  const transfers = transfersInto(blends);
  const extras = extrasOf(stages);
  const asPumped = withInPlace(lessened(problem, extras), residentsOf(blends));
  const costOf = stageCosts(problem, stages);
  const costed = <Outcome extends WineOutcome>(outcome: Outcome): Outcome => {
    const own = blends.filter(({ blend }) => blend === outcome.id);
    if (outcome.cost === null || outcome.volume === 0) return outcome;
    const cost = sumOf(own, costOf);
    return { ...outcome, cost, costPerLitre: cost / outcome.volume };
  };
  const assessment = assess(asPumped, transfers);
  const breaches = assessment.brokenLimits
    .filter(({ path }) => !PREBLEND_LEVEL.test(path))
    .map((broken) => breachOf(asPumped, broken, null));

  const outcomes = new Map<Stage, WineOutcome>();
  for (const [blend, own] of Map.groupBy(blends, (stage) => stage.blend)) {
    const others = transfers.filter(({ to }) => to !== blend);
    const known = new Set(breaches.map(({ path }) => path));
    for (const stage of own) {
      const alone =
        own.length > 1 ? assess(asPumped, [...others, ...transfersInto([stage])]) : assessment;
      const outcome = [...alone.preblends, ...alone.wines].find(({ id }) => id === blend);
      if (outcome) outcomes.set(stage, outcome);
      for (const broken of alone.brokenLimits.filter(({ path }) => !known.has(path))) {
        const breach = breachOf(asPumped, broken, stage.vessel.code);
        if (breach.blend === blend && isOfMakeUp(breach)) breaches.push(breach);
      }
    }
  }
  return {
    assessment: {
      strayTransfers: assessment.strayTransfers,
      preblends: assessment.preblends.map((preblend) => costed(preblend)),
      wines: assessment.wines.map((wine) => costed(wine)),
    },
    transfers,
    outcomes,
    breaches,
    extras,
  };
}

/** In the order of their first stage. */
export function blendsMadeIn(
  stages: readonly Stage[],
  { preblends, wines }: Pumped['assessment'],
): WineOutcome[] {
  return distinct(stages.map(({ blend }) => blend)).flatMap((blend) =>
    [...preblends, ...wines].filter(({ id }) => id === blend),
  );
}

function transfersInto(stages: readonly Stage[]): Transfer[] {
  return [...Map.groupBy(stages, ({ blend }) => blend ?? '')].flatMap(([to, own]) =>
    [...Map.groupBy(own.flatMap(additionsOf), ({ ingredient }) => ingredient)]
      .map(([from, steps]) => ({ from, to, volume: fromMillilitres(volumeOf(steps)) }))
      .filter(({ volume }) => volume > 0),
  );
}

/** By blend: the base that it is made on top of. */
function residentsOf(stages: readonly Stage[]): Map<string, string> {
  return new Map(
    stages.flatMap(({ blend, steps }) =>
      steps.flatMap((step) => (step.kind === 'inPlace' ? [[blend ?? '', step.ingredient]] : [])),
    ),
  );
}

function extrasOf(stages: readonly Stage[]): Map<string, Millilitres> {
  const extras = new Map<string, Millilitres>();
  const add = (ingredient: string, volume: Millilitres): void =>
    void extras.set(ingredient, plus(extras.get(ingredient) ?? 0, volume));
  const setAside = new Set<string>();
  const residents = residentsOf(stages);
  // A plan counts one hose loss for each transfer, and none for wine that is in place.
  const counted = new Set([...residents].map((pair) => JSON.stringify(pair)));
  for (const stage of stages) {
    const { blend } = stage;
    for (const { ingredient, volume, loss } of pumpingsOf(stage)) {
      if (!setAside.has(ingredient)) add(ingredient, plus(volume, loss));
      if (blend === null) {
        setAside.add(ingredient);
        continue;
      }
      const pair = JSON.stringify([blend, ingredient]);
      add(ingredient, counted.has(pair) ? minus(0, volume) : minus(0, volume, loss));
      counted.add(pair);
    }
  }
  return new Map([...extras].filter(([, volume]) => volume > 0));
}

/** With some wine taken out of its bases beforehand. */
export function lessened(problem: Problem, taken: ReadonlyMap<string, Millilitres>): Problem {
  const bases = problem.bases.map((base) => {
    const litres = fromMillilitres(taken.get(base.id) ?? 0);
    const less = (volume: Litres): Litres => Math.max(0, Math.round(1e3 * (volume - litres)) / 1e3);
    return litres > 0 ? { ...base, volume: less(base.volume), minUse: less(base.minUse) } : base;
  });
  return { ...problem, bases };
}

/** `residents` gives, by blend, the base that it is made on top of. */
export function withInPlace(problem: Problem, residents: ReadonlyMap<string, string>): Problem {
  const settle = <Blend extends Receiver>(blend: Blend): Blend => {
    const rules = Object.entries(blend.sources ?? {}).map(
      ([id, rule]) => [id, { ...rule, inPlace: id === residents.get(blend.id) }] as const,
    );
    return { ...blend, sources: Object.fromEntries(rules) };
  };
  return {
    ...problem,
    preblends: problem.preblends.map(settle),
    targets: problem.targets.map(settle),
  };
}
