import type { Role } from '../../../domain/import/fields.ts';
import {
  CURRENCY,
  toMillilitres,
  toPricePerLitre,
  VOLUME_UNITS,
  type Millilitres,
} from '../../../domain/units.ts';

const VOLUMES: readonly Role[] = ['capacity', 'volume', 'heel', 'volume-min', 'volume-max'];

export const isVolume = (role: Role): boolean => VOLUMES.includes(role);
export const isPrice = (role: Role): boolean => role === 'price' || role === 'price-max';

/** Files may count in kilolitres, which the book does not show. */
const FILE_UNITS = [...VOLUME_UNITS, 'kL'] as const;
export type FileUnit = (typeof FILE_UNITS)[number];

export const isVolumeUnit = (unit: string | undefined): unit is FileUnit =>
  FILE_UNITS.some((known) => known === unit);

export const priceUnit = (per: FileUnit): string => `${CURRENCY}/${per}`;

/** The volume that a unit measures, or that a price is for. */
export function volumeUnitIn(unit: string | undefined): FileUnit | undefined {
  return FILE_UNITS.find((known) => unit === known || unit === priceUnit(known));
}

export const inMillilitres = (volume: number, unit: FileUnit): Millilitres =>
  unit === 'kL' ? toMillilitres(volume * 1000) : toMillilitres(volume, unit);

export const perLitre = (price: number, per: FileUnit): number =>
  per === 'kL' ? toPricePerLitre(price / 1000, 'L') : toPricePerLitre(price, per);
