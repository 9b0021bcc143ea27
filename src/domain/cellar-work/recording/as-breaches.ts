import type { Cellar } from '../../book/cellar.ts';
import type { Order } from '../../book/orders/order.ts';
import { distinctData, isSame } from '../../collections.ts';
import { TRAITS } from '../../composition.ts';
import type { PlanningNote } from '../../planning/notes.ts';
import { pointerTo, type Path } from '../../problem/pointer.ts';
import { PRICE, type Problem, type Target } from '../../problem/schema.ts';
import type { Departure } from '../../verdict/judge.ts';
import type { Breach } from '../sheet/breach.ts';
import { isOutside } from '../sheet/levels.ts';
import type { OrderVerdict } from '../sheet/order-verdict.ts';
import type { Revision } from '../sheet/sheet.ts';
import type { Stage } from '../sheet/steps.ts';
import type { ComparedLevel } from './laboratory.ts';

// A sheet's page also gives its verdict in the terms of a problem, for callers that read those.

/** A limit that the sheet's problem does not have gets the path that it would have there. */
export function breachesAmong(
  departures: OrderVerdict['departures'],
  { content, grounds }: Revision,
  { blend }: Stage,
): Breach[] {
  const { targets } = grounds.brief.problem;
  const index = targets.findIndex(({ id }) => id === blend);
  const isSplit = content.stages.filter((stage) => stage.blend === blend).length > 1;
  const breaches = departures.flatMap((departure) => {
    const place = placeOf(departure, targets[index]);
    if (!place || !('limit' in departure)) return [];
    const { side, limit, value = NaN, vessel } = departure;
    const path = pointerTo(['targets', index, ...place.path, side]);
    return { path, limit, value, blend, vessel: isSplit ? vessel : null, subject: place.subject };
  });
  // Several loads of one wine depart alike.
  return distinctData(breaches);
}

function placeOf(
  departure: Departure,
  { shares = [], ratios = [] }: Partial<Target> = {},
): { path: Path; subject: Breach['subject'] } | undefined {
  const orLast = (index: number, { length }: readonly unknown[]): number =>
    index < 0 ? length : index;
  switch (departure.kind) {
    case 'volume':
      return { path: ['volume'], subject: { kind: 'volume' } };
    case 'price':
      return { path: ['specs', PRICE], subject: { kind: 'spec', analyte: PRICE, unit: undefined } };
    case 'level': {
      const { analyteId: analyte, unit } = departure;
      return { path: ['specs', analyte], subject: { kind: 'spec', analyte, unit } };
    }
    case 'ratio': {
      const terms = [departure.numerator, departure.denominator];
      const index = ratios.findIndex((one) => isSame([one.numerator, one.denominator], terms));
      return { path: ['ratios', orLast(index, ratios)], subject: { kind: 'ratio', terms } };
    }
    case 'share': {
      const { match, side, limit } = departure;
      const index = shares.findIndex((one) => TRAITS.every((by) => isSame(one[by], match[by])));
      const rule = { ...match, [side]: limit };
      return { path: ['shares', orLast(index, shares)], subject: { kind: 'share', rule } };
    }
    default:
      return undefined;
  }
}

/** A pre-blend has no order, only the limits that it was planned with. */
export function levelBreaches(
  levels: readonly ComparedLevel[],
  { preblends }: Problem,
  { blend }: Stage,
): Breach[] {
  const index = preblends.findIndex(({ id }) => id === blend);
  return levels.flatMap((level) => {
    const { analyteId: analyte, unit, min, measured, predicted } = level;
    const value = measured?.value ?? predicted;
    if (value === undefined || !isOutside(level, value)) return [];
    const side = min !== null && value < min ? 'min' : 'max';
    const path = pointerTo(['preblends', index, 'specs', analyte, side]);
    const subject = { kind: 'spec', analyte, unit } as const;
    return { path, limit: level[side] ?? NaN, value, blend, vessel: null, subject };
  });
}

export function labelFaultsAmong(
  departures: readonly Departure[],
  { analytes }: Cellar,
  { blend }: Stage,
  { colour }: Partial<Order> = {},
): PlanningNote[] {
  const order = blend ?? '';
  return departures.flatMap((departure): PlanningNote[] => {
    if (departure.kind === 'varietyPresent') {
      return [{ code: 'label.varietyAbsent', params: { order, variety: departure.variety } }];
    }
    if (departure.kind === 'varietyOrder') {
      const varieties = [...(departure.foundOrder ?? [])];
      return [{ code: 'label.varietyOrder', params: { order, varieties } }];
    }
    if (departure.kind !== 'level' || departure.source !== 'law') return [];
    const { analyteId, limit: max, unit, onlyIfRed: red = colour === 'red' } = departure;
    return analytes
      .filter(({ id }) => id === analyteId)
      .map(({ id, names }) => ({
        code: 'label.overCeiling',
        params: { order, analyte: { id, names }, red, max, unit },
      }));
  });
}
