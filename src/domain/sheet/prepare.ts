import type { Transfer } from '../plan/plan.ts';
import type { Destination } from './brief.ts';
import { faultsOfChoice } from './fillings.ts';
import type { Ground } from './ground.ts';
import { type Liberty, proposeDestinations } from './propose.ts';
import { replan, type Solve } from './replan.ts';
import { alteredBlends, isSound, untroubledBlends, type Work, workFor } from './work.ts';

export interface Wish {
  readonly transfers: readonly Transfer[];
  /** The blends that are not here get a proposal. */
  readonly destinations: readonly Destination[];
  /** The blends to plan again even if their transfers could be pumped as they are. */
  readonly toReplan: readonly string[];
}

export interface Prepared {
  readonly work: Work;
  /** The recipes are no longer those of the wish. */
  readonly hasChanged: boolean;
}

const LIBERTIES: readonly Liberty[] = ['heel', 'none', 'any'];
/** Another recipe may take other extra pumpings, which the next round allows for. */
const ROUNDS = 3;

/** Work for a plan. The recipes stay if any proposal allows it; failing that, the untroubled ones. */
export async function prepareWork(ground: Ground, wish: Wish, solve: Solve): Promise<Prepared> {
  const { transfers, destinations, toReplan } = wish;
  const proposals = LIBERTIES.map((liberty) =>
    proposeDestinations(ground, transfers, destinations, liberty),
  );
  const distinct = new Map(proposals.map((proposal) => [JSON.stringify(proposal), proposal]));
  const works = [...distinct.values()].map((proposal) => workFor(ground, proposal, transfers));
  const ready = works.find((work) => isSound(work) && alteredBlends(ground, work).length === 0);
  if (ready && toReplan.length === 0) return { work: ready, hasChanged: false };

  const possible = works.filter(
    (work) => faultsOfChoice(ground, work.destinations, transfers).next().done,
  );
  for (const first of possible) {
    const kept = untroubledBlends(ground, first).filter((blend) => !toReplan.includes(blend));
    const work =
      (kept.length > 0 ? await mend(ground, first, kept, solve) : undefined) ??
      (await mend(ground, first, [], solve));
    if (work) return { work, hasChanged: true };
  }
  const standing = ready ?? works.find(isSound);
  if (standing) return { work: standing, hasChanged: standing !== ready };

  const [failed = workFor(ground, destinations, transfers)] = works;
  const obstacles = [...failed.obstacles];
  if (possible.includes(failed)) obstacles.push({ code: 'notReplanned' });
  return { work: { ...failed, obstacles }, hasChanged: false };
}

async function mend(
  ground: Ground,
  first: Work,
  kept: readonly string[],
  solve: Solve,
): Promise<Work | undefined> {
  let work: Work | undefined = first;
  for (let round = 0; work && round < ROUNDS; round++) {
    work = await replan(ground, work, kept, solve);
    if (work && isSound(work)) return work;
  }
  return undefined;
}
