import type { Cellar } from '../../book/cellar.ts';
import { Refusal } from '../../failures/failure.ts';
import type { Transfer } from '../../plan/plan.ts';
import { receiverOf } from '../../problem/sources.ts';
import type { SheetContent } from '../sheet/content.ts';
import {
  leaveOff,
  vesselOfBase,
  type Destination,
  type PlanOrRevision,
} from '../sheet/planning.ts';
import { contextOf, type WorkContext } from './context.ts';

/** What is to be made into work: a plan, or the rest of a sheet. */
export interface Recipes {
  readonly transfers: readonly Transfer[];
  /** The blends that are not here get a proposal. */
  readonly destinations: readonly Destination[];
  /** The blends to plan again even if their transfers could be pumped as they are. */
  readonly toReplan: readonly string[];
}

export interface DraftChoices {
  readonly destinations: readonly Destination[];
  /** Wines that are to have no steps on this sheet. */
  readonly leftOff: readonly string[];
}

/** Recipes with the user's choices, in today's cellar. */
export interface StartingPoint extends Recipes {
  readonly context: WorkContext;
  /** The codes of destinations that are no longer in use. Their blends get a new proposal. */
  readonly outOfUse: readonly string[];
  /** What a revision carries over, unless the user changes it. */
  readonly former?: Pick<SheetContent, 'note' | 'language'>;
}

export function startFromPlan(
  cellar: Cellar,
  today: string,
  plan: Extract<PlanOrRevision, { kind: 'plan' }>,
  choices: DraftChoices,
): StartingPoint {
  const kept = leaveOff(plan.brief, choices.leftOff);
  const closed = cellar.orders.find(
    ({ id, status }) => kept.orderIds.includes(id) && status !== 'open',
  );
  if (closed) throw new Refusal({ code: 'sheet.orderClosed', params: { order: closed.reference } });
  // A plan names its tanks by code, and a vessel may have been renamed since.
  const codes = new Map(cellar.vessels.map(({ id, code }) => [id, code]));
  const transfers = plan.transfers.map((transfer) => ({
    ...transfer,
    from: codes.get(vesselOfBase(plan.brief, transfer.from) ?? 0) ?? transfer.from,
  }));
  const recipes = { transfers, destinations: [], toReplan: [] };
  return withChoices(contextOf(cellar, today, kept), recipes, choices);
}

export function withChoices(
  context: WorkContext,
  recipes: Recipes,
  { destinations }: DraftChoices,
): StartingPoint {
  const { problem, vessels, cellar } = context;
  const unchanged = recipes.destinations.filter(
    ({ blend }) => !destinations.some((one) => one.blend === blend),
  );
  const wanted = [...destinations, ...unchanged].filter(({ blend }) => receiverOf(problem, blend));
  const wantedIds = new Set(wanted.flatMap(({ vesselIds }) => vesselIds));
  return {
    context,
    transfers: recipes.transfers.filter(({ to }) => receiverOf(problem, to)),
    destinations: wanted.filter(({ vesselIds }) => vesselIds.every((id) => vessels.has(id))),
    toReplan: recipes.toReplan,
    outOfUse: cellar.vessels
      .filter(({ id, retired }) => retired && wantedIds.has(id))
      .map(({ code }) => code),
  };
}
