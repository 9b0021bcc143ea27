import { z } from 'zod';
import type { Cellar } from '../../book/cellar.ts';
import { listOf, orNull, recordId } from '../../book/fields.ts';
import { lookUp } from '../../collections.ts';
import { MARGINS } from '../../plan/limits/margin.ts';
import { transferSchema } from '../../plan/plan.ts';
import type { BookNames } from '../../plan/wording.ts';
import { PROBLEM_LIMITS, problemId, problemShape, type Problem } from '../../problem/schema.ts';

/** What a sheet keeps of a `Planning`: the problem, with the records behind its wines and tanks. */
export const sheetPlanningSchema = z
  .strictObject({
    /** With the limits as the user states them. */
    problem: problemShape,
    /** The safety margin that it was planned with, or 0. */
    margin: z.number().min(0).max(MARGINS.max).default(0),
    /** In the targets' order. */
    orderIds: z.array(recordId).max(PROBLEM_LIMITS.targets),
    /** In the bases' order. */
    vesselIds: z.array(recordId).max(PROBLEM_LIMITS.bases),
  })
  .refine(
    ({ problem, orderIds, vesselIds }) =>
      orderIds.length === problem.targets.length && vesselIds.length === problem.bases.length,
    'Each wine needs its order, and each tank its vessel',
  );
export type SheetPlanning = z.output<typeof sheetPlanningSchema>;

/** Where a wine or a pre-blend is made. A vessel that holds wine is emptied first, unless in place. */
const destinationSchema = z.strictObject({
  blend: problemId,
  vesselIds: listOf(recordId),
  /** The one of them whose wine stays, as part of the blend. */
  inPlaceId: orNull(recordId),
});
export type Destination = z.output<typeof destinationSchema>;

export const destinationsSchema = z
  .array(destinationSchema)
  .max(PROBLEM_LIMITS.targets + PROBLEM_LIMITS.preblends);

export const transfersSchema = z.array(transferSchema).max(PROBLEM_LIMITS.coefficients);

/** A plan, or the revision of a sheet that the new one is to replace. */
export const planOrRevisionSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('plan'),
    brief: sheetPlanningSchema,
    transfers: transfersSchema,
    /** Chosen on the workbench: the vessels of its pre-blends. */
    destinations: destinationsSchema.optional(),
  }),
  z.strictObject({ kind: z.literal('revision'), sheet: recordId, revision: recordId }),
]);
export type PlanOrRevision = z.output<typeof planOrRevisionSchema>;

/** Without some of its wines. The others alone may not be able to use a tank up. */
export function leaveOff(planning: SheetPlanning, wines: readonly string[]): SheetPlanning {
  const { targets, bases } = planning.problem;
  const isKept = (_: unknown, index: number): boolean => !wines.includes(targets[index]?.id ?? '');
  if (targets.every(isKept)) return planning;
  const problem = {
    ...planning.problem,
    targets: targets.filter(isKept),
    bases: bases.map((base) => ({ ...base, minUse: 0 })),
  };
  return { ...planning, problem, orderIds: planning.orderIds.filter(isKept) };
}

/** The user may have changed an analyte's unit since the problem was made. */
export function inUnitsOf(problem: Problem, cellar: Cellar): Cellar {
  const units = Object.fromEntries(problem.analytes.map(({ id, unit }) => [id, unit]));
  const analytes = cellar.analytes.map((analyte) => ({
    ...analyte,
    shownUnit: lookUp(units, analyte.id) ?? analyte.shownUnit,
  }));
  return { ...cellar, analytes };
}

export function vesselOfBase(
  { problem, vesselIds }: SheetPlanning,
  base: string,
): number | undefined {
  return vesselIds[problem.bases.findIndex(({ id }) => id === base)];
}

/** `null` for a pre-blend. */
export function orderBehind({ problem, orderIds }: SheetPlanning, blend: string): number | null {
  return orderIds[problem.targets.findIndex(({ id }) => id === blend)] ?? null;
}

/** For wording verdicts, which name no lot. */
export function bookNamesOf({ analytes, settings }: Cellar): BookNames {
  return { analytes, lotNames: {}, volumeUnit: settings.volumeUnit };
}
