import { faultsOfChoice } from './destinations.ts';
import { proposeDestinations } from './propose.ts';
import { replan, type Solve } from './replan.ts';
import type { StartingPoint } from './starting-point.ts';
import { withSurplus } from './surplus.ts';
import { alteredBlends, isSound, workFor, type CellarWork } from './work.ts';

export interface PreparedWork {
  readonly work: CellarWork;
  /** The recipes are no longer those that it started from. */
  readonly hasChanged: boolean;
}

/** From recipes to checked steps, with as little change to the recipes as the vessels allow. */
export async function prepareWork(start: StartingPoint, solve: Solve): Promise<PreparedWork> {
  const { context, transfers, destinations, toReplan } = start;

  // 1. Propose vessels, and make each proposal into work.
  const proposals = proposeDestinations(context, transfers, destinations);
  const works = proposals.map((proposal) => workFor(context, proposal, transfers));

  // 2. Take the first that keeps the recipes, with more of a pre-blend if that is all it needs.
  const asPlanned = works
    .map((work) => (isSound(work) ? work : withSurplus(work)))
    .find((work) => isSound(work) && alteredBlends(work).length === 0);
  if (asPlanned && toReplan.length === 0) return { work: asPlanned, hasChanged: false };

  // 3. Failing that, the first for which other recipes are found.
  const possible = works.filter(
    (work) => faultsOfChoice(context, work.destinations, transfers).next().done,
  );
  for (const work of possible) {
    const replanned = await replan(work, toReplan, solve);
    if (replanned) return { work: replanned, hasChanged: true };
  }

  // 4. Failing that, any that is sound. Or else say what is wrong with the likeliest.
  const sound = asPlanned ?? works.find(isSound);
  if (sound) return { work: sound, hasChanged: sound !== asPlanned };
  const [failed = workFor(context, destinations, transfers)] = works;
  const obstacles = [...failed.obstacles];
  if (possible.includes(failed)) obstacles.push({ code: 'notReplanned' });
  return { work: { ...failed, obstacles }, hasChanged: false };
}
