import { sumOf } from '../../collections.ts';
import type { Assessment } from '../../plan/assess.ts';
import type { Ingredient, WineOutcome } from '../../plan/blend.ts';
import type { Problem } from '../../problem/schema.ts';
import { sequence, type Turn } from './sequence.ts';

interface Movement {
  /** Its place in the whole of the work, from 1. */
  readonly number: number;
  /** The base or pre-blend that the wine comes from. */
  readonly from: string;
  readonly to: string;
  readonly volume: number;
}

/** Pumping out of a source's vessel, whose level falls by the volume and the hose loss. */
interface PumpStep extends Movement {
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
  /** It is kept for later steps to draw on. */
  readonly isPreblend: boolean;
  readonly steps: readonly Step[];
  /** The number of the last step: to mix and sample. */
  readonly mixAt: number;
}

/** A plan as cellar work, in an order that never pumps into wine that is needed elsewhere. */
export interface Work {
  /** Done first, each into a spare vessel of its own. */
  readonly setAside: readonly PumpStep[];
  /** Without the wines and pre-blends of which nothing is made. */
  readonly blendings: readonly Blending[];
}

interface Use {
  readonly wine: WineOutcome;
  readonly ingredient: Ingredient;
}

/** Less than a sheet shows. */
const NEGLIGIBLE_LITRES = 0.05;

/** The steps of an accepted plan. A pre-blend is filled and mixed before it is drawn on. */
export function orderSteps(problem: Problem, { preblends, wines }: Assessment): Work {
  const made = [...preblends, ...wines].filter(({ recipe }) => recipe.length > 0);
  const { order, blocked } = orderBlends(made);
  const heels = new Map(problem.bases.map(({ id, heel }) => [id, heel]));
  const levels = new Map([...problem.bases, ...preblends].map(({ id, volume }) => [id, volume]));
  let count = 0;

  const move = ({ wine, ingredient: { from, volume } }: Use): Movement => {
    return { number: ++count, from, to: wine.id, volume };
  };
  const pump = (use: Use): PumpStep => {
    const { from, volume } = use.ingredient;
    const before = levels.get(from);
    if (before === undefined) throw new Error('The wines were not blended from this problem');
    const after = Math.max(0, before - volume - problem.transferLoss);
    levels.set(from, after);
    const heel = heels.get(from) ?? 0;
    const floor = heel > 0 ? 'heel' : 'bottom';
    const reaches = after - heel < NEGLIGIBLE_LITRES ? floor : null;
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
    isPreblend: !wines.includes(wine),
    steps: wine.recipe.toSorted(inPouringOrder).map((ingredient) => stepFor({ wine, ingredient })),
    mixAt: ++count,
  }));
  return { setAside: [...spares.values()], blendings };
}

/** What is there already, then the smallest first: the larger volumes mix it as they arrive. */
function inPouringOrder(a: Ingredient, b: Ingredient): number {
  return Number(b.inPlace) - Number(a.inPlace) || a.volume - b.volume;
}

/** A draw from a vessel that another blend has filled by then is `blocked`. */
function orderBlends(blends: readonly WineOutcome[]): { order: WineOutcome[]; blocked: Use[] } {
  const fillings = blends.map((wine) => ({
    wine,
    blend: wine.id,
    over: wine.recipe.find(({ inPlace }) => inPlace)?.from,
    sources: wine.recipe.filter(({ inPlace }) => !inPlace).map(({ from }) => from),
  }));
  const blockedBy = ({ filling, displaces }: Turn<(typeof fillings)[number]>): Use[] =>
    displaces.flatMap(({ wine }) =>
      wine.recipe
        .filter(({ from }) => from === filling.over)
        .map((ingredient) => ({ wine, ingredient })),
    );
  const turns = sequence(fillings, (turn) =>
    sumOf(blockedBy(turn), (use) => use.ingredient.volume),
  );
  return { order: turns.map(({ filling }) => filling.wine), blocked: turns.flatMap(blockedBy) };
}
