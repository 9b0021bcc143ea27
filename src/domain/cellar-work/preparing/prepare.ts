import type { Transfer } from '../../plan/plan.ts';
import type { Destination } from '../sheet/planning.ts';
import type { WorkContext } from './context.ts';
import { faultsOfChoice } from './fillings.ts';
import { proposeDestinations, type Liberty } from './propose.ts';
import { replan, type Solve } from './replan.ts';
import { withSurplus } from './surplus.ts';
import { alteredBlends, isSound, untroubledBlends, workFor, type CellarWork } from './work.ts';

export interface Wish {
  readonly transfers: readonly Transfer[];
  /** The blends that are not here get a proposal. */
  readonly destinations: readonly Destination[];
  /** The blends to plan again even if their transfers could be pumped as they are. */
  readonly toReplan: readonly string[];
}

export interface Prepared {
  readonly work: CellarWork;
  /** The recipes are no longer those of the wish. */
  readonly hasChanged: boolean;
}

const LIBERTIES: readonly Liberty[] = ['heel', 'none', 'any'];
/** Another recipe may take other extra pumpings, which the next round allows for. */
const ROUNDS = 3;

/** Work for a plan. The recipes stay if any proposal allows it; failing that, the untroubled ones. */
export async function prepareWork(context: WorkContext, wish: Wish, solve: Solve): Promise<Prepared> {
  const { transfers, destinations, toReplan } = wish;
  const proposals = LIBERTIES.map((liberty) =>
    proposeDestinations(context, transfers, destinations, liberty),
  );
  const distinct = new Map(proposals.map((proposal) => [JSON.stringify(proposal), proposal]));
  const works = [...distinct.values()].map((proposal) => workFor(context, proposal, transfers));
  const ready = works
    .map((work) => (isSound(work) ? work : enlarged(context, work)))
    .find((work) => isSound(work) && alteredBlends(context, work).length === 0);
  if (ready && toReplan.length === 0) return { work: ready, hasChanged: false };

  const possible = works.filter(
    (work) => faultsOfChoice(context, work.destinations, transfers).next().done,
  );
  for (const first of possible) {
    for (const kept of blendsToKeep(context, first, toReplan)) {
      const work = await mend(context, first, kept, solve);
      if (work) return { work, hasChanged: true };
    }
  }
  const standing = ready ?? works.find(isSound);
  if (standing) return { work: standing, hasChanged: standing !== ready };

  const [failed = workFor(context, destinations, transfers)] = works;
  const obstacles = [...failed.obstacles];
  if (possible.includes(failed)) obstacles.push({ code: 'notReplanned' });
  return { work: { ...failed, obstacles }, hasChanged: false };
}

function enlarged(context: WorkContext, work: CellarWork): CellarWork {
  if (context.problem.preblends.length === 0) return work;
  return workFor(context, work.destinations, withSurplus(context, work));
}

/** The blends whose recipes each attempt keeps, from the most to none. */
function blendsToKeep(context: WorkContext, work: CellarWork, toReplan: readonly string[]): string[][] {
  const preblends = context.problem.preblends.map(({ id }) => id);
  const winesOf = (one: CellarWork): string[] =>
    untroubledBlends(context, one).filter((blend) => !preblends.includes(blend));
  const lists = [[...winesOf(enlarged(context, work)), ...preblends], winesOf(work), []];
  const kept = lists.map((list) => list.filter((blend) => !toReplan.includes(blend)));
  return [...new Map(kept.map((list) => [JSON.stringify(list), list])).values()];
}

async function mend(
  context: WorkContext,
  first: CellarWork,
  kept: readonly string[],
  solve: Solve,
): Promise<CellarWork | undefined> {
  let work: CellarWork | undefined = first;
  for (let round = 0; work && round < ROUNDS; round++) {
    work = await replan(context, work, kept, solve);
    if (work && isSound(work)) return work;
  }
  return undefined;
}
