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

/**
 * From recipes to checked steps. It proposes vessels and lays out the work of each proposal. It
 * takes the first that keeps the recipes, or else the first for which new recipes are found.
 */
export async function prepareWork(start: StartingPoint, solve: Solve): Promise<PreparedWork> {
  const { context, transfers, destinations, toReplan } = start;
  const proposals = proposeDestinations(context, transfers, destinations);
  const works = proposals.map((proposal) => workFor(context, proposal, transfers));

  const asPlanned = works
    .map((work) => (isSound(work) ? work : withSurplus(work)))
    .find((work) => isSound(work) && alteredBlends(work).length === 0);
  if (asPlanned && toReplan.length === 0) return { work: asPlanned, hasChanged: false };

  const possible = works.filter(
    (work) => faultsOfChoice(context, work.destinations, transfers).next().done,
  );
  for (const work of possible) {
    const replanned = await replan(work, toReplan, solve);
    if (replanned) return { work: replanned, hasChanged: true };
  }

  const sound = asPlanned ?? works.find(isSound);
  if (sound) return { work: sound, hasChanged: sound !== asPlanned };

  const [failed = workFor(context, destinations, transfers)] = works;
  const obstacles = [...failed.obstacles];
  if (possible.includes(failed)) obstacles.push({ code: 'notReplanned' });
  return { work: { ...failed, obstacles }, hasChanged: false };
}
