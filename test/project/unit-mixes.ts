import type { z } from 'zod';
import {
  fromShownUnit,
  toShownUnit,
  type BookAnalyte,
} from '../../src/domain/book/analyses/analyte.ts';
import type { AnalysisResult, resultSchema } from '../../src/domain/book/analyses/result.ts';
import type { Vessel, vesselSchema } from '../../src/domain/book/ledger/vessel.ts';
import { sumOf } from '../../src/domain/collections.ts';
import type { Base, Spec } from '../../src/domain/problem/schema.ts';
import { fromMillilitres, minus, plus, tidy, toMillilitres } from '../../src/domain/units.ts';

// Compiled and never run. Each mix of units is followed by the way to write it.

declare const toVessel: Vessel, toBase: Base, toResult: AnalysisResult, toSpec: Spec;

export function volumes(vessel: Vessel, base: Base, argument: z.input<typeof vesselSchema>): void {
  // @ts-expect-error Litres for millilitres.
  toVessel.heel = base.heel;
  toVessel.heel = toMillilitres(base.heel);
  // @ts-expect-error Millilitres for litres.
  toBase.heel = vessel.heel;
  toBase.heel = fromMillilitres(vessel.heel);
  // @ts-expect-error A plain number may be litres.
  toVessel.heel = base.volume - base.heel;
  toBase.heel = base.volume - base.heel;
  // @ts-expect-error A difference keeps its unit.
  toBase.heel = minus(vessel.capacity, vessel.heel);
  toVessel.heel = minus(vessel.capacity, vessel.heel);
  // @ts-expect-error So does the larger of two.
  toBase.heel = Math.max(0, vessel.heel);
  toVessel.heel = Math.max(0, vessel.heel);
  // @ts-expect-error So does a total.
  toBase.heel = sumOf([vessel], ({ heel }) => heel);
  toVessel.heel = sumOf([vessel], ({ heel }) => heel);
  // @ts-expect-error A sum of two units.
  toVessel.heel = plus(vessel.heel, base.heel);
  toVessel.heel = plus(vessel.heel, vessel.heel);
  // @ts-expect-error Converted twice.
  toVessel.heel = toMillilitres(vessel.heel);
  // @ts-expect-error Converted twice.
  toBase.heel = fromMillilitres(base.heel);
  // @ts-expect-error Litres in a call.
  argument.capacity = base.volume;
  argument.capacity = vessel.capacity;
}

export function levels(
  analyte: BookAnalyte,
  result: AnalysisResult,
  spec: Required<Spec>,
  argument: z.input<typeof resultSchema>,
): void {
  // @ts-expect-error A shown level for a stored one.
  toResult.value = spec.max;
  toResult.value = fromShownUnit(analyte, spec.max);
  // @ts-expect-error A stored level for a shown one.
  toSpec.max = tidy(result.value);
  toSpec.max = tidy(toShownUnit(analyte, result.value));
  // @ts-expect-error Converted twice.
  toSpec.max = toShownUnit(analyte, spec.max);
  // @ts-expect-error A shown level in a call.
  argument.value = spec.max;
  argument.value = result.value;
}

/** These compile. The linter refuses the first three. */
export function operators(
  vessel: Vessel,
  base: Base,
  result: AnalysisResult,
  spec: Required<Spec>,
): unknown[] {
  return [
    vessel.heel + base.heel,
    vessel.capacity - vessel.heel < base.volume,
    spec.max >= result.value,
    vessel.capacity - vessel.heel < toMillilitres(base.volume),
    base.volume - base.heel > 1,
  ];
}
