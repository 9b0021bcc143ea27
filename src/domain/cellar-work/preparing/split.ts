import { sumOf } from '../../collections.ts';
import type { Stage } from '../sheet/content.ts';
import type { Pump } from '../sheet/vessel-states.ts';

/** A vessel, and how many of a wine's equal parts go into it. */
export interface Portion {
  readonly capacity: number;
  readonly parts: number;
}

/** Finer proportions would gain little room, and would make an exact split harder to plan. */
const MOST_PARTS = 24;
/** Vessels have the same make-up when no share differs between them by more than this. */
const SAME_SHARE = 0.001;

const partsIn = (portions: readonly Portion[]): number => sumOf(portions, ({ parts }) => parts);

/** The most wine that fits the vessels in these proportions. */
export function roomIn(portions: readonly Portion[]): number {
  return partsIn(portions) * Math.min(...portions.map(({ capacity, parts }) => capacity / parts));
}

/** The simplest proportions in which a volume fits some vessels, or else the roomiest. */
export function proportionsFor(volume: number, capacities: readonly number[]): Portion[] {
  let portions = capacities.map((capacity) => ({ capacity, parts: 1 }));
  let best = portions;
  const roomWithOneMore = ({ capacity, parts }: Portion): number => capacity / (parts + 1);
  while (roomIn(best) < volume && partsIn(portions) < MOST_PARTS * capacities.length) {
    const next = portions.reduce((a, b) => (roomWithOneMore(b) > roomWithOneMore(a) ? b : a));
    portions = portions.map((one) => (one === next ? { ...one, parts: one.parts + 1 } : one));
    if (roomIn(portions) > roomIn(best)) best = portions;
  }
  return best;
}

/** A volume in those proportions, each piece on the step but the first, which takes the rest. */
export function divide(volume: number, portions: readonly Portion[], step: number): number[] {
  const steps = volume / step / partsIn(portions);
  const afterFirst = (count: number): number =>
    step * Math.round(steps * partsIn(portions.slice(1, count + 1)));
  return portions.map((_, index) =>
    index === 0 ? volume - afterFirst(portions.length) : afterFirst(index) - afterFirst(index - 1),
  );
}

/** Whether the vessels of a split blend get one and the same wine, by pumpings that can be made. */
export function isEven(stages: readonly Stage[], { least }: Pump): boolean {
  const recipes = stages.map(({ steps }) => steps.filter((step) => 'ingredient' in step));
  const shareOf = (ingredient: string): number[] =>
    recipes.map((recipe) => {
      const own = recipe.find((step) => step.ingredient === ingredient)?.volume ?? 0;
      return own / sumOf(recipe, ({ volume }) => volume);
    });
  return recipes.flat().every(({ kind, ingredient, volume }) => {
    const shares = shareOf(ingredient);
    const canBePumped = kind === 'inPlace' || volume >= least;
    return canBePumped && Math.max(...shares) - Math.min(...shares) <= SAME_SHARE;
  });
}

/** The pump whose every transfer can be divided exactly in those proportions by the real one. */
export function pumpFor(portions: readonly Portion[], { least, loss, step }: Pump): Pump {
  const [all, fewest] = [partsIn(portions), Math.min(...portions.map(({ parts }) => parts))];
  return {
    least: Math.ceil((least * all) / fewest),
    loss: loss * portions.length,
    step: step * all,
  };
}
