import type { Cellar } from '../../book/cellar.ts';
import { promisesOf, type Promised } from '../../book/promised.ts';
import type { Problem } from '../../problem/schema.ts';
import { ONE_MILLILITRE, plus, toMillilitres, type Millilitres } from '../../units.ts';
import type { SheetVessel } from './steps.ts';

/** A vessel as the work finds it, with the name of its lot. */
export interface SheetHolding {
  readonly vessel: SheetVessel;
  readonly volume: Millilitres;
  readonly lot: string | null;
}

export type VesselState = SheetHolding & Promised;

/** The vessels in use, by id, in the order of their codes. */
export type VesselStates = ReadonlyMap<number, VesselState>;

/** The step is at least one millilitre. */
export interface Pump {
  readonly least: Millilitres;
  readonly loss: Millilitres;
  readonly step: Millilitres;
}

export function vesselStatesOf(cellar: Cellar): VesselStates {
  const promisedOf = promisesOf(cellar);
  return new Map(
    cellar.holdings
      .filter(({ vessel }) => !vessel.retired)
      .map((holding) => {
        const { id, code, capacity, heel } = holding.vessel;
        const held = { volume: holding.volume, lot: holding.lot?.name ?? null };
        return [id, { vessel: { id, code, capacity, heel }, ...held, ...promisedOf(holding) }];
      }),
  );
}

/** The cellar as a sheet sees it: what it has reserved itself is its own to use. */
export function releasedFrom(cellar: Cellar, sheet: number | null): Cellar {
  return { ...cellar, reservations: cellar.reservations.filter((held) => held.sheet !== sheet) };
}

export function pumpOf({ minTransfer, transferLoss, volumeStep }: Problem): Pump {
  return {
    least: toMillilitres(minTransfer),
    loss: toMillilitres(transferLoss),
    step: Math.max(ONE_MILLILITRE, toMillilitres(volumeStep)),
  };
}

/** The most that is drained from a vessel: its heel and a step, or all of a lot too low to pump. */
export function mostDrained(
  { vessel, volume }: SheetHolding,
  { least, loss, step }: Pump,
): Millilitres {
  const isTooLow = volume - vessel.heel < Math.max(least, step) + loss;
  return Math.max(plus(vessel.heel, step), isTooLow ? volume : 0);
}
