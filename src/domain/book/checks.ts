import { totalShare } from '../composition.ts';
import { Refusal } from '../failures/failure.ts';
import type { Limited } from '../language/en/failures/book.ts';
import { inEveryLanguage } from '../language/language.ts';
import { builtInAnalyte } from './analyses/built-in-analytes.ts';
import { SHARE_ROUNDING } from './fields.ts';
import { vesselIdsOf, type OperationDraft } from './ledger/operation.ts';
import type { VesselDraft } from './ledger/vessel.ts';
import { nameKey } from './names.ts';
import type { OrderDraft } from './orders/order.ts';
import type { Profile } from './orders/profile.ts';

// The rules that span several fields of a record. A schema could hold them, but not word them.

export function checkVessel({ code, heel, capacity }: VesselDraft): void {
  if (heel > capacity) {
    throw new Refusal({ code: 'vessel.heelOverCapacity', params: { vessel: code } });
  }
}

export function checkOperation(operation: OperationDraft, codeOf: (id: number) => string): void {
  const vessel = firstRepeated(vesselIdsOf(operation).map(codeOf), (code) => code);
  if (vessel !== undefined) throw new Refusal({ code: 'ledger.vesselTwice', params: { vessel } });
  if (!operation.lot) return;
  const { composition } = operation.lot;
  const total = totalShare(composition);
  if (total > 1 + SHARE_ROUNDING * composition.length) {
    const params = { vessel: codeOf(operation.vesselId), total };
    throw new Refusal({ code: 'lot.sharesOverOne', params });
  }
}

export function checkOrder({ reference: order, volume, claims, profile }: OrderDraft): void {
  const { min, desired, max } = volume;
  if ((min ?? desired ?? max) === null) {
    throw new Refusal({ code: 'order.noVolume', params: { order } });
  }
  checkRange(order, 'volume', volume);
  if (desired !== null && (desired < (min ?? 0) || desired > (max ?? Infinity))) {
    throw new Refusal({ code: 'order.desiredOutside', params: { order } });
  }
  checkDistinct(order, claims.varieties, nameKey);
  checkProfile(order, profile);
}

export function checkProfile(owner: string, { specs, hue, shares }: Profile): void {
  const analytes = specs.map((spec) => spec.analyteId);
  checkDistinct(owner, analytes, (id) => id);
  for (const spec of specs) {
    const id = spec.analyteId;
    checkRange(owner, { analyte: builtInAnalyte(id)?.names ?? inEveryLanguage(() => id) }, spec);
  }
  checkRange(owner, 'hue', hue);
  for (const limit of shares) {
    checkRange(owner, 'share', limit);
    const trait = limit.variety ?? limit.vintage ?? limit.origin;
    if (trait === null || (limit.min ?? limit.max) === null) {
      throw new Refusal({ code: 'profile.emptyShare', params: { owner } });
    }
  }
}

function checkRange(
  owner: string,
  of: Limited,
  { min, max }: { min: number | null; max: number | null },
): void {
  if (min !== null && max !== null && min > max) {
    throw new Refusal({ code: 'profile.crossed', params: { owner, of } });
  }
}

function checkDistinct(owner: string, names: string[], keyOf: (name: string) => string): void {
  const name = firstRepeated(names, keyOf);
  if (name !== undefined) throw new Refusal({ code: 'profile.repeated', params: { owner, name } });
}

function firstRepeated(names: string[], keyOf: (name: string) => string): string | undefined {
  const keys = names.map(keyOf);
  return names.find((name, index) => keys.indexOf(keyOf(name)) < index);
}
