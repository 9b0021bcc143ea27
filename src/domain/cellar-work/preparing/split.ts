import { sumOf } from '../../collections.ts';
import { asMillilitres, minus, times, type Millilitres } from '../../units.ts';
import { additionsOf, volumeOf, type Stage } from '../sheet/steps.ts';
import type { Pump } from '../sheet/vessel-states.ts';

/** A vessel, and how many of a wine's equal parts go into it. */
export interface VesselParts {
  readonly capacity: Millilitres;
  readonly parts: number;
}

/** Finer proportions would gain little room, and would make an exact split harder to plan. */
const MOST_PARTS = 24;
/** Vessels have the same make-up when no share differs between them by more than this. */
const SAME_SHARE = 0.001;

const partsIn = (split: readonly VesselParts[]): number => sumOf(split, ({ parts }) => parts);

/** The most wine that fits the vessels in these proportions. */
export function roomIn(split: readonly VesselParts[]): number {
  return partsIn(split) * Math.min(...split.map(({ capacity, parts }) => capacity / parts));
}

/** The simplest proportions in which a volume fits some vessels, or else the roomiest. */
export function proportionsFor(
  volume: Millilitres,
  capacities: readonly Millilitres[],
): VesselParts[] {
  let split = capacities.map((capacity) => ({ capacity, parts: 1 }));
  let best = split;
  const roomWithOneMore = ({ capacity, parts }: VesselParts): number => capacity / (parts + 1);
  while (roomIn(best) < volume && partsIn(split) < MOST_PARTS * capacities.length) {
    const next = split.reduce((a, b) => (roomWithOneMore(b) > roomWithOneMore(a) ? b : a));
    split = split.map((one) => (one === next ? { ...one, parts: one.parts + 1 } : one));
    if (roomIn(split) > roomIn(best)) best = split;
  }
  return best;
}

/** A volume in those proportions, each piece on the step but the first, which takes the rest. */
export function divide(
  volume: Millilitres,
  split: readonly VesselParts[],
  step: Millilitres,
): Millilitres[] {
  const steps = volume / step / partsIn(split);
  const afterFirst = (count: number): Millilitres =>
    times(step, Math.round(steps * partsIn(split.slice(1, count + 1))));
  return split.map((_, index) =>
    index === 0
      ? minus(volume, afterFirst(split.length))
      : minus(afterFirst(index), afterFirst(index - 1)),
  );
}

/** Whether the vessels of a split blend get one and the same wine, by pumpings that can be made. */
export function isEven(stages: readonly Stage[], { least }: Pump): boolean {
  const recipes = stages.map(additionsOf);
  const shareOf = (ingredient: string): number[] =>
    recipes.map((recipe) => {
      const own = recipe.find((step) => step.ingredient === ingredient)?.volume ?? 0;
      return own / volumeOf(recipe);
    });
  return recipes.flat().every(({ kind, ingredient, volume }) => {
    const shares = shareOf(ingredient);
    const canBePumped = kind === 'inPlace' || volume >= least;
    return canBePumped && Math.max(...shares) - Math.min(...shares) <= SAME_SHARE;
  });
}

/** The pump whose every transfer can be divided exactly in those proportions by the real one. */
export function pumpFor(split: readonly VesselParts[], { least, loss, step }: Pump): Pump {
  const [all, fewest] = [partsIn(split), Math.min(...split.map(({ parts }) => parts))];
  return {
    least: asMillilitres(Math.ceil((least * all) / fewest)),
    loss: times(loss, split.length),
    step: times(step, all),
  };
}
