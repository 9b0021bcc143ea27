import type { Cellar } from '../../book/cellar.ts';
import { Refusal } from '../../failures/failure.ts';
import type { Transfer } from '../../plan/plan.ts';
import { receiverOf } from '../../problem/sources.ts';
import { Progress } from '../recording/progress.ts';
import { earlierWorkOf } from '../revising/earlier-work.ts';
import { remainderOf } from '../revising/remainder.ts';
import type { SheetContent } from '../sheet/content.ts';
import { leaveOff, type Destination, type PlanOrRevision, type SheetPlanning } from '../sheet/planning.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { releasedFrom } from '../sheet/vessel-states.ts';
import { contextOf, vesselOfBase, type WorkContext } from './context.ts';
import type { Wish } from './prepare.ts';

export interface DraftChoices {
  readonly destinations: readonly Destination[];
  /** Wines that are to have no steps on this sheet. */
  readonly leftOff: readonly string[];
}

/** What a sheet is laid out from: a plan or the rest of a sheet, with the user's choices. */
export interface StartingPoint {
  readonly context: WorkContext;
  readonly wish: Wish;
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
  const transfers = withCodesOfToday(cellar, plan.brief, plan.transfers);
  const wish = { transfers, destinations: [], toReplan: [] };
  return withChoices(contextOf(cellar, today, kept), wish, choices);
}

export function startFromSheet(
  cellar: Cellar,
  today: string,
  sheet: Sheet,
  choices: DraftChoices,
): StartingPoint {
  const earlier = earlierWorkOf(cellar, sheet);
  const released = releasedFrom(cellar, sheet.number);
  const { brief, wish } = remainderOf(released, today, new Progress(cellar, sheet.latest), earlier);
  const kept = leaveOff(brief, choices.leftOff);
  const cutShortIds = brief.orderIds.filter(
    (id) => !kept.orderIds.includes(id) && earlier.finished.some(({ orderId }) => orderId === id),
  );
  const context = contextOf(released, today, kept, { ...earlier, cutShortIds });
  const { note, language } = sheet.latest.content;
  return { ...withChoices(context, wish, choices), former: { note, language } };
}

/** A plan names its tanks by code, and a vessel may have been renamed since. */
function withCodesOfToday(
  { vessels }: Cellar,
  brief: SheetPlanning,
  transfers: readonly Transfer[],
): Transfer[] {
  const codes = new Map(vessels.map(({ id, code }) => [id, code]));
  return transfers.map((transfer) => ({
    ...transfer,
    from: codes.get(vesselOfBase(brief, transfer.from) ?? 0) ?? transfer.from,
  }));
}

function withChoices(context: WorkContext, wish: Wish, { destinations }: DraftChoices): StartingPoint {
  const { problem, sites, cellar } = context;
  const unchanged = wish.destinations.filter(
    ({ blend }) => !destinations.some((one) => one.blend === blend),
  );
  const wanted = [...destinations, ...unchanged].filter(({ blend }) => receiverOf(problem, blend));
  const wantedIds = new Set(wanted.flatMap(({ vesselIds }) => vesselIds));
  return {
    context,
    wish: {
      toReplan: wish.toReplan,
      transfers: wish.transfers.filter(({ to }) => receiverOf(problem, to)),
      destinations: wanted.filter(({ vesselIds }) => vesselIds.every((id) => sites.has(id))),
    },
    outOfUse: cellar.vessels
      .filter(({ id, retired }) => retired && wantedIds.has(id))
      .map(({ code }) => code),
  };
}
