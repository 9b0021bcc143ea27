import type { Base, Problem } from '../problem/schema.ts';
import type { Ingredient, WineOutcome } from './blend.ts';

interface Movement {
  /** Its place in the whole of the work, from 1. */
  readonly number: number;
  /** The base that the wine comes from. */
  readonly from: string;
  readonly to: string;
  readonly volume: number;
}

/** Pumping out of a base's vessel, whose level falls by the volume and the hose loss. */
export interface PumpStep extends Movement {
  readonly kind: 'pump';
  readonly before: number;
  readonly after: number;
  /** Whether the pump takes all that it can reach. */
  readonly reaches: 'heel' | 'bottom' | null;
}

export type Step =
  | PumpStep
  /** The wine is in the blend's vessel already. */
  | (Movement & { readonly kind: 'inPlace' })
  /** The wine comes out of the spare vessel that an earlier step filled. */
  | (Movement & { readonly kind: 'fromSpare'; readonly filledAt: number });

export interface Blending {
  readonly wine: WineOutcome;
  readonly steps: readonly Step[];
  /** The number of the last step: to mix and sample. */
  readonly mixAt: number;
}

/** A plan as cellar work, in an order that never pumps into wine that is needed elsewhere. */
export interface Work {
  /** Done first, each into a spare vessel of its own. */
  readonly setAside: readonly PumpStep[];
  /** Without the wines of which nothing is made. */
  readonly blendings: readonly Blending[];
}

interface Use {
  readonly wine: WineOutcome;
  readonly ingredient: Ingredient;
}

/** Less than a sheet shows. */
const NEGLIGIBLE_LITRES = 0.05;

/** The steps that make the `wines` of an accepted plan. */
export function orderSteps(problem: Problem, wines: readonly WineOutcome[]): Work {
  const { order, blocked } = orderWines(wines.filter((wine) => wine.recipe.length > 0));
  const bases = new Map(problem.bases.map((base) => [base.id, base]));
  const levels = new Map<Base, number>();
  let count = 0;

  const move = ({ wine, ingredient: { from, volume } }: Use): Movement => {
    return { number: ++count, from, to: wine.id, volume };
  };
  const pump = (use: Use): PumpStep => {
    const base = bases.get(use.ingredient.from);
    if (!base) throw new Error('The wines were not blended from this problem');
    const before = levels.get(base) ?? base.volume;
    const after = Math.max(0, before - use.ingredient.volume - problem.transferLoss);
    levels.set(base, after);
    const floor = base.heel > 0 ? 'heel' : 'bottom';
    const reaches = after - base.heel < NEGLIGIBLE_LITRES ? floor : null;
    return { ...move(use), kind: 'pump', before, after, reaches };
  };

  const spares = new Map(blocked.map((use) => [use.ingredient, pump(use)]));
  const stepFor = (use: Use): Step => {
    if (use.ingredient.inPlace) return { ...move(use), kind: 'inPlace' };
    const spare = spares.get(use.ingredient);
    return spare ? { ...move(use), kind: 'fromSpare', filledAt: spare.number } : pump(use);
  };
  const blendings = order.map((wine) => ({
    wine,
    steps: wine.recipe.toSorted(inPouringOrder).map((ingredient) => stepFor({ wine, ingredient })),
    mixAt: ++count,
  }));
  return { setAside: [...spares.values()], blendings };
}

/** What is there already, then the smallest first: the larger volumes mix it as they arrive. */
function inPouringOrder(a: Ingredient, b: Ingredient): number {
  return Number(b.inPlace) - Number(a.inPlace) || a.volume - b.volume;
}

/**
 * A wine blended in place waits for the wines that draw from its vessel. Where wines wait for each
 * other, no order will do, and the draw that closes the cycle is `blocked`.
 */
function orderWines(wines: readonly WineOutcome[]): { order: WineOutcome[]; blocked: Use[] } {
  const pumpedFrom = Map.groupBy(
    wines.flatMap((wine) =>
      wine.recipe.filter(({ inPlace }) => !inPlace).map((ingredient) => ({ wine, ingredient })),
    ),
    (use) => use.ingredient.from,
  );
  const done = new Set<WineOutcome>();
  const waiting = new Set<WineOutcome>();
  const blocked: Use[] = [];
  const make = (wine: WineOutcome): void => {
    if (done.has(wine)) return;
    waiting.add(wine);
    const vessel = wine.recipe.find(({ inPlace }) => inPlace);
    for (const use of (vessel && pumpedFrom.get(vessel.from)) ?? []) {
      if (waiting.has(use.wine)) blocked.push(use);
      else make(use.wine);
    }
    waiting.delete(wine);
    done.add(wine);
  };
  wines.forEach(make);
  return { order: [...done], blocked };
}
