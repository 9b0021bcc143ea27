import { sumOf } from '../../collections.ts';
import { asBase, assess } from '../../plan/assess.ts';
import type { Transfer } from '../../plan/plan.ts';
import type { Preblend, Problem, Target } from '../../problem/schema.ts';
import { blendedInPlace, sourceRule } from '../../problem/sources.ts';
import {
  asMillilitres,
  fromMillilitres,
  minus,
  plus,
  toMillilitres,
  upToStep,
  type Litres,
  type Millilitres,
} from '../../units.ts';
import type { Destination } from '../sheet/planning.ts';
import { volumeOf } from '../sheet/steps.ts';
import { mostDrained, type Pump } from '../sheet/vessel-states.ts';
import { baseIn } from './context.ts';
import { capacityOf, inPlaceBase, proportionsOf, recipeOf, vesselsOf } from './destinations.ts';
import { lessened, withInPlace } from './pumped.ts';
import { pumpFor, roomIn } from './split.ts';
import { surplusOf } from './surplus.ts';
import type { CellarWork } from './work.ts';

/** How far a share may move in a pre-blend that keeps its recipe, as it has to grow on the step. */
const SHARE_LEEWAY = 0.01;

/** Capacity caps each blend, a vessel that is to be emptied must be, and `inPlace` is set. */
export function problemFor(work: CellarWork): Problem {
  const { context, destinations, pumped } = work;
  const { problem, pump } = context;
  const extras = pumped?.extras ?? new Map<string, Millilitres>();
  const vesselsFor = new Map(destinations.map((one) => [one.blend, vesselsOf(context, one)]));
  const roomFor = (blend: string): Litres =>
    fromMillilitres(capacityOf(vesselsFor.get(blend) ?? []));
  const residents = new Map(
    destinations.flatMap((one) => {
      const base = inPlaceBase(context, one);
      return base === undefined ? [] : [[one.blend, base] as const];
    }),
  );
  const filled = [...vesselsFor.values()].flat();
  const toDraw = new Map(
    filled.map((one) => [
      baseIn(context, one.vessel.id),
      minus(one.volume, mostDrained(one, pump)),
    ]),
  );
  const heels = problem.preblends.flatMap(({ id }) => {
    const kept = surplusOf(work, id);
    return kept > 0 ? [heelTarget(id, kept, pump)] : [];
  });
  const capped: Problem = {
    ...problem,
    volumeStep: fromMillilitres(pump.step),
    bases: problem.bases.map((base) => ({
      ...base,
      minUse: Math.max(base.minUse, fromMillilitres(toDraw.get(base.id) ?? 0)),
    })),
    preblends: problem.preblends.map((preblend) => ({
      ...preblend,
      capacity: Math.min(preblend.capacity ?? Infinity, roomFor(preblend.id)),
    })),
    targets: [...problem.targets.map((target) => within(target, roomFor(target.id))), ...heels],
  };
  return withInPlace(lessened(capped, extras), residents);
}

function within(target: Target, litres: Litres): Target {
  return { ...target, volume: { ...target.volume, max: Math.min(target.volume.max, litres) } };
}

/** A problem draws its pre-blends empty, so what the pump cannot reach goes to a wine of its own. */
function heelTarget(preblend: string, kept: Millilitres, { least, step }: Pump): Target {
  const litres = fromMillilitres(upToStep(Math.max(kept, least), step));
  return {
    id: `\0${preblend}`,
    importance: 0,
    salePrice: 0,
    volume: { min: litres, max: litres, weight: 1 },
    specs: {},
    ratios: [],
    shares: [],
    sources: { [preblend]: {} },
  };
}

/** One wine, from what the others leave, with a pump whose transfers divide between its vessels. */
export function problemForSplit(work: CellarWork, destination: Destination): Problem {
  const { context } = work;
  const { blend } = destination;
  const whole = problemFor({ ...work, pumped: undefined });
  const planned = volumeOf(recipeOf(work.transfers, blend));
  const proportions = proportionsOf(context, destination, planned);
  const { least, loss, step } = pumpFor(proportions, context.pump);
  const others = Map.groupBy(
    work.transfers.filter(({ to }) => to !== blend),
    ({ from }) => from,
  );
  const taken = [...others].map(([id, draws]) => {
    return [
      id,
      sumOf(draws, ({ volume }) => plus(toMillilitres(volume), context.pump.loss)),
    ] as const;
  });
  const resident = inPlaceBase(context, destination);
  const lent = blendedInPlace(whole);
  const { preblends } = assess(context.problem, work.transfers);
  // The others are planned again around this wine, so they make room for it and empty the vessels.
  const bases = lessened(whole, new Map(taken.filter(([id]) => id === resident || !lent.has(id))))
    .bases.map((base) => (others.has(base.id) ? { ...base, minUse: 0 } : base))
    .concat(preblends.filter(({ volume }) => volume > 0).map(asBase));
  const targets = whole.targets
    .filter(({ id }) => id === blend)
    .map((target) =>
      within(target, fromMillilitres(asMillilitres(Math.floor(roomIn(proportions))))),
    )
    .map(({ sources = {}, ...target }) => {
      const rules = Object.entries(sources).filter(([id]) => bases.some((base) => base.id === id));
      return { ...target, sources: Object.fromEntries(rules) };
    });
  const pump = {
    minTransfer: fromMillilitres(least),
    transferLoss: fromMillilitres(loss),
    volumeStep: fromMillilitres(step),
  };
  return { ...whole, ...pump, bases, preblends: [], targets };
}

/** Some blends keep their recipes: a wine its volumes, but for what is in place. */
export function locked(
  problem: Problem,
  transfers: readonly Transfer[],
  kept: readonly string[],
): Problem {
  const targets = problem.targets.map((target) => {
    if (!kept.includes(target.id)) return target;
    const rules = Object.entries(target.sources ?? {}).map(([id, rule]) => {
      const volume = transfers.find(({ from, to }) => from === id && to === target.id)?.volume ?? 0;
      return [id, rule.inPlace ? rule : { ...rule, minVolume: volume, maxVolume: volume }] as const;
    });
    return { ...target, sources: Object.fromEntries(rules) };
  });
  const preblends = problem.preblends.map((preblend) =>
    kept.includes(preblend.id) ? inProportion(preblend, transfers) : preblend,
  );
  return { ...problem, targets, preblends };
}

function inProportion(preblend: Preblend, transfers: readonly Transfer[]): Preblend {
  const recipe = recipeOf(transfers, preblend.id);
  if (recipe.length === 0) return preblend;
  const rules = recipe.map(({ ingredient, volume }) => {
    const rule = sourceRule(preblend, ingredient);
    const share = volume / volumeOf(recipe);
    const minShare = Math.max(rule?.minShare ?? 0, share - SHARE_LEEWAY);
    const maxShare = Math.min(rule?.maxShare ?? 1, share + SHARE_LEEWAY);
    return [ingredient, { ...rule, minShare, maxShare }] as const;
  });
  return { ...preblend, sources: Object.fromEntries(rules) };
}
