import { contextOf } from '../../src/domain/cellar-work/preparing/context.ts';
import { prepareWork } from '../../src/domain/cellar-work/preparing/prepare.ts';
import { sheetPlanningSchema } from '../../src/domain/cellar-work/sheet/planning.ts';
import { isFound } from '../../src/domain/plan/plan.ts';
import { planningFor } from '../../src/domain/planning/planning.ts';
import { march } from './book.ts';
import { solved } from './solving.ts';

async function solveBest(problem, start) {
  const plan = await solved(problem, { start });
  return isFound(plan) ? plan.transfers : undefined;
}

/** Any checked plan will do, so the search stops at its first. */
export async function solveAny(problem) {
  const enough = new AbortController();
  let first;
  const onProgress = (plan) => {
    if (isFound(plan)) first ??= plan.transfers;
    if (plan.status !== 'unknown') enough.abort();
  };
  onProgress(await solved(problem, { signal: enough.signal, onProgress }));
  return first;
}

/** The open orders of a cellar, with `more` in their problem. */
export function briefOf(cellar, more = {}) {
  const { problem, orderIds, vesselIds } = planningFor(cellar, march(20));
  return sheetPlanningSchema.parse({ problem: { ...problem, ...more }, orderIds, vesselIds });
}

export const into = (blend, vesselIds, inPlaceId = null) => ({ blend, vesselIds, inPlaceId });

export function prepare(
  cellar,
  transfers,
  destinations = [],
  { brief = briefOf(cellar), solve = solveBest } = {},
) {
  const context = contextOf(cellar, march(20), brief);
  return prepareWork({ context, transfers, destinations, toReplan: [] }, solve);
}

/** Such as `drain T1 20`, `T2>T1 300` and `mix T1 300`, in litres. */
export const stepsIn = ({ stages }) =>
  stages.flatMap(({ vessel, steps }) =>
    steps.map(({ kind, from, volume }) =>
      [from ? `${from.code}>${vessel.code}` : `${kind} ${vessel.code}`, volume / 1000].join(' '),
    ),
  );
