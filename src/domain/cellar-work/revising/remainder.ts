import type { Cellar } from '../../book/cellar.ts';
import type { Order } from '../../book/orders/order.ts';
import { sumOf } from '../../collections.ts';
import { Refusal } from '../../failures/failure.ts';
import { assess } from '../../plan/assess.ts';
import { TOLERANCE } from '../../plan/limits/kind.ts';
import { baseOf, planningFor } from '../../planning/planning.ts';
import type { Base, Problem, Target } from '../../problem/schema.ts';
import { demandsOf, isStocked, type Stocked } from '../../requirements/demand.ts';
import {
  fromMillilitres,
  ONE_MILLILITRE,
  plus,
  type Litres,
  type Millilitres,
} from '../../units.ts';
import type { EarlierWork } from '../preparing/context.ts';
import type { Recipes } from '../preparing/starting-point.ts';
import type { Progress } from '../recording/progress.ts';
import { breachOf, isOfMakeUp } from '../sheet/breach.ts';
import { wineOfOrder } from '../sheet/order-verdict.ts';
import { inUnitsOf, type SheetPlanning } from '../sheet/planning.ts';
import { termsOf } from '../sheet/sheet.ts';
import { volumeOf, type Stage } from '../sheet/steps.ts';
import { pumpOf } from '../sheet/vessel-states.ts';
import { WorkLeft, type BlendLeft } from './work-left.ts';

interface Revising {
  /** With its analytes in the problem's units. */
  readonly cellar: Cellar;
  readonly progress: Progress;
  readonly earlier: EarlierWork;
  readonly work: WorkLeft;
}

interface WineLeft {
  readonly orderId: number;
  readonly blend: BlendLeft;
  readonly target: Target;
}

type Volume = Target['volume'];

/**
 * What is left of a sheet. Wine that is in its vessel already is a base, blended in place. A blend
 * that is finished is left out, unless it breaks a limit, which more wine may mend.
 */
export function remainderOf(
  book: Cellar,
  today: string,
  progress: Progress,
  earlier: EarlierWork,
): Recipes & { planning: SheetPlanning } {
  const { problem, margin, orderIds } = progress.revision.grounds.brief;
  const cellar = inUnitsOf(problem, book);
  const work = new WorkLeft(cellar, progress);
  const orders = cellar.orders.filter(
    ({ id, status }) => orderIds.includes(id) && status !== 'dispatched' && status !== 'cancelled',
  );
  const wines = demandsOf(cellar, orders).flatMap(({ order, targetId }) =>
    winesLeft({ cellar, progress, earlier, work }, today, order, targetId),
  );
  if (wines.length === 0) throw new Refusal({ code: 'sheet.nothingLeft' });

  const preblends = problem.preblends.flatMap((preblend) => {
    const left = work.stagesOf(preblend.id).filter((stage) => !progress.isFinished(stage));
    return work.group(preblend.id, left).map((group) => {
      const blend = { ...group, id: preblend.id };
      return { blend, preblend: work.resumed(preblend, blend) };
    });
  });
  const blends = [...preblends, ...wines].map(({ blend }) => blend);
  const stock = cellar.holdings.filter(isStocked);
  return {
    planning: {
      problem: {
        ...problem,
        bases: stock.map(placeholderFor),
        preblends: preblends.map(({ preblend }) => preblend),
        targets: wines.map(({ target }) => target),
      },
      margin,
      orderIds: wines.map(({ orderId }) => orderId),
      vesselIds: stock.map(({ vessel }) => vessel.id),
    },
    destinations: blends.flatMap((blend) => work.destinationOf(blend)),
    transfers: blends.flatMap((blend) => work.transfersOf(blend)),
    toReplan: blends
      .filter(({ stages }) => stages.some((stage) => progress.deviates(stage)))
      .map(({ id }) => id),
  };
}

/** What is left of one order's wine: each vessel takes its share of the volume still to be made. */
function winesLeft(revising: Revising, today: string, order: Order, name: string): WineLeft[] {
  const { cellar, progress, earlier, work } = revising;
  const { brief: planning, orders } = progress.revision.grounds;
  const planned = planning.problem.targets.filter(
    (_, index) => planning.orderIds[index] === order.id,
  );
  const { held, sent, heels } = wineOfOrder({ ...cellar, reservations: earlier.finished }, order);
  const gone = plus(sent, heels);
  const stages = planned.flatMap(({ id }) => work.stagesOf(id));

  // A wine whose order has changed takes the order's limits, in place of those it was planned with.
  const hasChanged = orders.find(({ id }) => id === order.id)?.terms !== termsOf(cellar, order);
  const [ordered] = hasChanged
    ? planningFor(cellar, today, { orderIds: [order.id] }).problem.targets
    : [];
  const targets = planned.map((target) =>
    ordered ? { ...ordered, id: target.id, sources: target.sources } : target,
  );
  const range = ordered?.volume ?? together(planned.map(({ volume }) => volume));
  const heldBut = (left: readonly Stage[]): typeof held => {
    const holders = left.map((stage) => (work.madeOf(stage) ?? stage).vessel.id);
    return held.filter(({ vessel }) => !holders.includes(vessel.id));
  };
  /** The litres that count against the range, if some stages are done again. */
  const madeBut = (left: readonly Stage[]): Litres => {
    if (ordered) return fromMillilitres(plus(gone, volumeOf(heldBut(left))));
    // The planned range has allowed for earlier revisions already.
    const madeIn = (stage: Stage): Millilitres =>
      (gone === 0 ? work.madeOf(stage)?.volume : undefined) ?? progress.volumeBlended(stage);
    const others = stages.filter((stage) => !left.includes(stage));
    return fromMillilitres(sumOf(others, madeIn));
  };

  const isShort =
    stages.every((stage) => progress.isFinished(stage)) &&
    madeBut([]) < range.min * (1 - TOLERANCE);
  const isLeft = (target: Target, stage: Stage): boolean => {
    if (!progress.isFinished(stage)) return true;
    const made = gone === 0 ? work.madeOf(stage) : undefined;
    return made !== undefined && (isShort || breaksLimit(cellar, planning.problem, target, made));
  };
  const groups = targets.flatMap((target) => {
    const left = work.stagesOf(target.id).filter((stage) => isLeft(target, stage));
    return work.group(target.id, left).map((group) => ({ group, target }));
  });
  const left = groups.flatMap(({ group }) => group.stages);
  const isPart = groups.length > 1 || left.length < stages.length || heldBut(left).length > 0;
  const step = fromMillilitres(pumpOf(planning.problem).step);
  return groups.map(({ group, target }) => {
    const vesselId = (group.begunIn ?? group.stages[0])?.vessel.id;
    const code = cellar.vessels.find(({ id }) => id === vesselId)?.code ?? '';
    const blend = { ...group, id: isPart ? `${name} · ${code}` : name };
    const share = volumeOf(group.stages) / volumeOf(left);
    // What is in the vessel is seldom on the step, so the range must be a step wide to be met.
    const volume = shareOfRest(range, madeBut(left), share, isPart || group.begunIn ? step : 0);
    return { orderId: order.id, blend, target: { ...work.resumed(target, blend), volume } };
  });
}

function together(ranges: readonly Volume[]): Volume {
  const desired = sumOf(ranges, (range) => range.desired ?? NaN);
  return {
    min: sumOf(ranges, ({ min }) => min),
    ...(desired > 0 && { desired }),
    max: sumOf(ranges, ({ max }) => max),
    weight: ranges[0]?.weight ?? 1,
  };
}

function shareOfRest(range: Volume, made: Litres, share: number, leastWidth: Litres): Volume {
  const { min, desired, max, weight } = range;
  const rest = (litres: Litres): Litres =>
    Math.max(fromMillilitres(ONE_MILLILITRE), (litres - made) * share);
  return {
    min: rest(min),
    ...(desired !== undefined && { desired: rest(desired) }),
    max: Math.max(rest(max), rest(min) + leastWidth),
    weight,
  };
}

/** By the book's wine. A departure that the sheet was issued with is within the planned limits. */
function breaksLimit(cellar: Cellar, problem: Problem, target: Target, made: Stocked): boolean {
  const base = { ...baseOf(made, cellar.analytes), composition: made.lot.composition };
  const wine = { ...target, id: `\0${base.id}`, sources: { [base.id]: { inPlace: true } } };
  const alone = { ...problem, bases: [base], preblends: [], targets: [wine] };
  return assess(alone, [{ from: base.id, to: wine.id, volume: base.volume }]).brokenLimits.some(
    (broken) => !Number.isNaN(broken.value) && isOfMakeUp(breachOf(alone, broken, null)),
  );
}

/** `groundOf` fills in what the book knows of it. */
function placeholderFor({ vessel, volume }: Stocked): Base {
  const litres = fromMillilitres(volume);
  return { id: vessel.code, volume: litres, heel: 0, minUse: 0, analysis: {}, composition: [] };
}
