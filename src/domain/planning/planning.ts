import { toShownUnit, type BookAnalyte } from '../book/analyses/analyte.ts';
import type { Cellar } from '../book/cellar.ts';
import { missing } from '../book/missing.ts';
import type { Order } from '../book/orders/order.ts';
import { ordersToPlan, promisesOf, sheetMaking, unpromised } from '../book/promised.ts';
import { Refusal } from '../failures/failure.ts';
import type { BookNames } from '../plan/wording.ts';
import { parseProblem } from '../problem/parse.ts';
import type { Base, Problem } from '../problem/schema.ts';
import { codesOf, demandsOf, isStocked, type Stocked } from '../requirements/demand.ts';
import type { Requirement } from '../requirements/requirement.ts';
import { fromMillilitres, tidy } from '../units.ts';
import { lotColoursOf, type LotColours } from '../verdict/judged-wine.ts';
import type { LabelCheck } from './label-check.ts';
import type { PlanningNote } from './notes.ts';
import { readingNotes } from './reading-notes.ts';
import { planOrder } from './target.ts';

interface PlanningChoice {
  /** By default, the open orders that are on no sheet. */
  readonly orderIds?: readonly number[];
  /** By default, every vessel. */
  readonly vesselIds?: readonly number[];
  readonly objective?: Problem['objective'];
}

export interface BookPlanning extends BookNames {
  /** Its levels are in each analyte's shown unit. */
  readonly problem: Problem;
  readonly notes: readonly PlanningNote[];
  /** For `labelFaults`, once there is a plan. */
  readonly labels: readonly LabelCheck[];
  /** What is asked of each target, in the targets' order. The problem holds what it can of it. */
  readonly requirements: readonly (readonly Requirement[])[];
  readonly lotColours: LotColours;
  /** The order behind each target, in the targets' order. */
  readonly orderIds: readonly number[];
  /** The vessel behind each base, in the bases' order. */
  readonly vesselIds: readonly number[];
}

/** A problem with what the book knows of it, which for a problem file is nothing. */
export type Planning = Pick<BookPlanning, 'problem'> & Partial<BookPlanning>;

/** The problem of making some orders from the wine that is not promised, and what it leaves unsaid. */
export function planningFor(
  cellar: Cellar,
  today: string,
  choice: PlanningChoice = {},
): BookPlanning {
  const { settings } = cellar;
  const { objective = 'profile' } = choice;
  const orders = chosenOrders(cellar, choice.orderIds);
  const chosenVessels = choice.vesselIds && new Set(choice.vesselIds);
  const isChosen = ({ vessel }: Stocked): boolean => chosenVessels?.has(vessel.id) ?? true;
  const chosen = unpromised(cellar).filter(isStocked).filter(isChosen);
  const promisedOf = promisesOf(cellar);
  const promised = cellar.holdings
    .filter(isStocked)
    .filter((stocked) => isChosen(stocked) && promisedOf(stocked).reserved > 0);
  const isCostless = ({ lot }: Stocked): boolean => objective === 'cost' && lot.price === null;
  const stock = chosen.filter((stocked) => !isCostless(stocked));
  const leastDraw = Math.max(settings.minTransfer, settings.volumeStep, 1) + settings.transferLoss;
  const shallow = stock.filter(({ vessel, volume }) => volume - vessel.heel < leastDraw);

  const planned = demandsOf(cellar, orders).map((demand) => planOrder(cellar, demand, stock));
  const analytes = cellar.analytes.filter(
    ({ id }) =>
      planned.some(({ analyteIds }) => analyteIds.includes(id)) ||
      stock.some(({ lot }) => lot.readings.has(id)),
  );
  const problem: Problem = {
    format: 1,
    preblends: [],
    ...(settings.winery && { name: settings.winery }),
    objective,
    minTransfer: fromMillilitres(settings.minTransfer),
    transferLoss: fromMillilitres(settings.transferLoss),
    volumeStep: fromMillilitres(settings.volumeStep),
    volumeTolerance: settings.volumeTolerance,
    analytes: analytes.map(({ id, shownUnit, tolerance }) => ({
      id,
      ...(shownUnit && { unit: shownUnit }),
      tolerance,
    })),
    bases: stock.map((stocked) => baseOf(stocked, analytes)),
    targets: planned.map(({ target }) => target),
  };
  const notes = [
    ...naming(promised, (params) => ({ code: 'leftOut.reserved', params })),
    ...naming(chosen.filter(isCostless), (params) => ({ code: 'leftOut.noCost', params })),
    ...naming(shallow, (params) => ({ code: 'leftOut.tooLittle', params })),
    ...planned.flatMap((order) => order.notes),
    ...readingNotes(analytes, planned, today, settings.oldAfterDays),
  ];
  // A book may hold more than one problem can: this refuses a choice that is too large.
  const checked = parseProblem(problem, settings.winery || 'Assemblage');
  // Compositions come after the check: they are sound as made, and can be most of the problem.
  const bases = checked.bases.map((base, index) => ({
    ...base,
    composition: stock[index]?.lot.composition ?? [],
  }));
  return {
    problem: { ...checked, bases },
    notes,
    labels: planned.map(({ label }) => label),
    requirements: planned.map(({ requirements }) => requirements),
    lotColours: lotColoursOf(stock),
    orderIds: orders.map(({ id }) => id),
    vesselIds: stock.map(({ vessel }) => vessel.id),
    analytes: cellar.analytes,
    lotNames: Object.fromEntries(
      chosen.flatMap(({ vessel, lot }) => (lot.name === null ? [] : [[vessel.code, lot.name]])),
    ),
    volumeUnit: settings.volumeUnit,
  };
}

function chosenOrders(cellar: Cellar, ids: readonly number[] | undefined): Order[] {
  const wanted = new Set(ids ?? ordersToPlan(cellar));
  const orders = cellar.orders.filter(({ id }) => wanted.has(id));
  const absent = ids?.find((id) => !orders.some((order) => order.id === id));
  if (absent !== undefined) missing('order', absent);
  for (const { id, reference } of orders) {
    const sheet = sheetMaking(cellar, id);
    if (sheet === undefined) continue;
    throw new Refusal({ code: 'sheet.orderTaken', params: { order: reference, sheet } });
  }
  if (orders.length === 0) {
    const areOnSheets = cellar.orders.some(({ id }) => sheetMaking(cellar, id) !== undefined);
    throw new Refusal({ code: areOnSheets ? 'sheet.allOrdersTaken' : 'orders.noneToPlan' });
  }
  return orders;
}

export function baseOf({ vessel, volume, lot }: Stocked, analytes: readonly BookAnalyte[]): Base {
  const levels = analytes.flatMap((analyte) => {
    const reading = lot.readings.get(analyte.id);
    return reading ? [[analyte.id, tidy(toShownUnit(analyte, reading.value))] as const] : [];
  });
  return {
    id: vessel.code,
    volume: fromMillilitres(volume),
    heel: fromMillilitres(vessel.heel),
    minUse: 0,
    ...(lot.price !== null && { price: lot.price }),
    analysis: Object.fromEntries(levels),
    composition: [],
  };
}

function naming(
  lots: readonly Stocked[],
  note: (params: { vessels: string[] }) => PlanningNote,
): PlanningNote[] {
  return lots.length > 0 ? [note({ vessels: codesOf(lots) })] : [];
}
