import { VOLUME_UNITS, type VolumeUnit } from '../../../domain/book/units.ts';
import type { Role } from '../../../domain/importing/fields.ts';
import { CURRENCY } from '../../../domain/reading/unit.ts';

const VOLUMES: readonly Role[] = ['capacity', 'volume', 'heel', 'volume-min', 'volume-max'];

export const isVolume = (role: Role): boolean => VOLUMES.includes(role);
export const isPrice = (role: Role): boolean => role === 'price' || role === 'price-max';

export const isVolumeUnit = (unit: string | undefined): unit is VolumeUnit =>
  VOLUME_UNITS.some((known) => known === unit);

export const priceUnit = (per: VolumeUnit): string => `${CURRENCY}/${per}`;

/** The volume that a unit measures, or that a price is for. */
export function volumeUnitIn(unit: string | undefined): VolumeUnit | undefined {
  return VOLUME_UNITS.find((known) => unit === known || unit === priceUnit(known));
}
