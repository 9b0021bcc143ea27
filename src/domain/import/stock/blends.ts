import { onlyOf, sumOf } from '../../collections.ts';
import { blendComposition } from '../../composition.ts';
import { arrivesAs, GAUGING_ERROR, isFull, type ComparedVessel } from './compared.ts';
import type { Flows } from './flows.ts';
import type { Likeness } from './likeness.ts';
import { lotKey } from './spelling.ts';

/** Past this many vessels that have filled, or fallen, no blend is looked for. */
const MOST_CHANGED = 200;
/** For each wine. The sets of fewest vessels are tried first. */
const MOST_SETS = 4000;
const MOST_EXAMINED = 30;
const MOST_PROPOSED = 2;
/** Of a volume: if another set of vessels comes this near, a fit may be mere chance. */
const NEAR_MISS = 0.05;
/** Of a volume: the sets that come this near show how easily one of them would fit by chance. */
const WIDE_MISS = 0.4;
/** Of such a fit, where no composition bears a blend out. */
const GREATEST_CHANCE = 0.01;

interface Recipe {
  /** The vessels that hold one wine. */
  readonly takers: readonly ComparedVessel[];
  readonly givers: readonly ComparedVessel[];
}

interface GiverSet {
  readonly givers: readonly ComparedVessel[];
  /** How far their spare wine is from the volume that is sought, as a share of it. */
  readonly miss: number;
}

/** The sets of givers that miss a volume by no more than `WIDE_MISS`, the nearest first. */
function setsAround(need: number, possible: readonly ComparedVessel[], flows: Flows): GiverSet[] {
  const sets = [{ givers: [] as ComparedVessel[], next: 0, volume: 0 }];
  for (const { givers, next, volume } of sets) {
    if (sets.length > MOST_SETS) break;
    for (const [index, giver] of possible.slice(next).entries()) {
      const larger = volume + flows.spare(giver);
      if (larger > (1 + WIDE_MISS) * need) continue;
      sets.push({ givers: [...givers, giver], next: next + index + 1, volume: larger });
    }
  }
  return sets
    .map(({ givers, volume }) => ({ givers, miss: Math.abs(volume / need - 1) }))
    .filter(({ miss }) => miss <= WIDE_MISS)
    .sort((a, b) => a.miss - b.miss);
}

function likenessOfBlend(
  taker: ComparedVessel,
  givers: readonly ComparedVessel[],
  flows: Flows,
): Likeness {
  const portions = [
    ...flows.portionsOf(taker),
    ...givers.map((giver) => [giver, flows.spare(giver)] as const),
  ];
  const composition = blendComposition(
    portions.map(([{ lot }, volume]) => ({ volume, composition: lot?.composition ?? [] })),
  );
  return flows.likeness({ colour: null, composition }, taker);
}

function mayGoInto({ lot }: ComparedVessel, taker: ComparedVessel, flows: Flows): boolean {
  const colour = taker.stated.colour ?? (flows.keepsWine(taker) ? taker.lot?.colour : null);
  return !colour || (lot?.colour ?? colour) === colour;
}

/** Whether the file speaks against a set that has the right volume. */
function isDoubtful({ takers, givers }: Recipe, likeness: Likeness, flows: Flows): boolean {
  const [taker] = takers;
  if (!taker || givers.some(({ row }) => row === 'absent')) return true;
  if (takers.length > 1 && takers.some((each) => givers.includes(each))) return true;
  // They may as well have been racked one by one.
  const mayBeItsWine = ({ lot }: ComparedVessel): boolean =>
    lot?.name && taker.stated.name
      ? lotKey(lot.name) === lotKey(taker.stated.name)
      : ['same', 'unknown'].includes(flows.likeness(lot, taker));
  if (takers.length > 1 && givers.length > 1 && givers.every(mayBeItsWine)) return true;
  if (new Set(givers.flatMap(({ lot }) => lot?.colour ?? [])).size > 1) return true;
  // A wine that is topped up often keeps the variety that it had.
  if (flows.keepsWine(taker)) return false;
  const lone = onlyOf(givers);
  if (!lone) return likeness === 'near';
  // One wine under two names is two wines, and so is one that has not stayed in its own vessel.
  if (lone === taker || (lone.lot?.name && taker.stated.name)) return true;
  return likeness !== 'same' && (likeness === 'near' || takers.every(isFull));
}

/** Proposes the sets that fit, and gives one if it alone does. */
function recipeFor(
  takers: readonly ComparedVessel[],
  fallen: readonly ComparedVessel[],
  flows: Flows,
): Recipe | undefined {
  const [taker] = takers;
  if (!taker) return undefined;
  const need = sumOf(takers, (each) => flows.need(each));
  const possible = fallen.filter((giver) => flows.isGiver(giver) && mayGoInto(giver, taker, flows));
  const around = setsAround(need, possible, flows);
  const sets = around.filter(({ miss }) => miss <= NEAR_MISS);
  const near = sets
    .slice(0, MOST_EXAMINED)
    .map((set) => ({ ...set, likeness: likenessOfBlend(taker, set.givers, flows) }))
    .filter(({ likeness }) => likeness !== 'other');
  const confirmed = near.filter(({ likeness }) => likeness === 'same');
  const likeliest = confirmed.length > 0 ? confirmed : near;
  for (const { givers } of likeliest.slice(0, MOST_PROPOSED)) {
    for (const each of takers) flows.propose(each, [...flows.portionsOf(each).keys(), ...givers]);
  }
  const only = sets.length <= MOST_EXAMINED || confirmed.length > 0 ? onlyOf(likeliest) : undefined;
  if (!only) return undefined;
  const isBorneOut = only.likeness === 'same' && taker.stated.composition.length > 1;
  const chance = (around.length * only.miss) / (2 * WIDE_MISS);
  if (
    !isBorneOut &&
    only.givers.length < fallen.filter(flows.isGiver).length &&
    chance > GREATEST_CHANCE
  )
    return undefined;
  const recipe = { takers, givers: only.givers };
  const drawn = sumOf(only.givers, (giver) => flows.spare(giver));
  return arrivesAs(drawn, need, GAUGING_ERROR) && !isDoubtful(recipe, only.likeness, flows)
    ? recipe
    : undefined;
}

/** Vessels that have newly filled with what the file calls one wine. */
function groupsOf(takers: readonly ComparedVessel[], flows: Flows): ComparedVessel[][] {
  const groups = Map.groupBy(
    takers.filter((taker) => !flows.keepsWine(taker)),
    ({ stated: { name, colour, composition } }) =>
      name === undefined ? JSON.stringify([colour, composition]) : lotKey(name),
  );
  return [...groups.values()].filter((group) => group.length > 1);
}

/** A vessel that fits two blends says nothing of either. */
function blendUnrivalled(
  groups: readonly ComparedVessel[][],
  fallen: readonly ComparedVessel[],
  flows: Flows,
): void {
  const recipes = groups.flatMap((takers) => recipeFor(takers, fallen, flows) ?? []);
  const uses = Map.groupBy(
    recipes.flatMap(({ givers }) => givers),
    (giver) => giver,
  );
  for (const { takers, givers } of recipes) {
    if (givers.some((giver) => uses.get(giver)?.length !== 1)) continue;
    for (const taker of takers) flows.fill(taker, givers);
  }
}

/** Looks for the vessels that have fallen by what another has gained. */
export function findBlends(flows: Flows): void {
  const takers = flows.vessels.filter(flows.isTaker);
  const givers = flows.vessels.filter(flows.isGiver);
  const listed = givers.filter(({ row }) => row !== 'absent');
  if (takers.length > MOST_CHANGED || listed.length > MOST_CHANGED) return;
  const alone = (): ComparedVessel[][] => takers.filter(flows.isTaker).map((taker) => [taker]);
  blendUnrivalled(groupsOf(takers, flows), listed, flows);
  blendUnrivalled(alone(), listed, flows);
  // Those that the file leaves out are only proposed.
  if (givers.length === listed.length || givers.length > MOST_CHANGED) return;
  for (const group of alone()) recipeFor(group, givers, flows);
}
