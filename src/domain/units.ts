export const VOLUME_UNITS = ['L', 'hL', 'gal'] as const;
export type VolumeUnit = (typeof VOLUME_UNITS)[number];

const LITRES_IN: Record<VolumeUnit, number> = { L: 1, hL: 100, gal: 3.785411784 };

/** Stands for any currency in the unit of a price. */
export const CURRENCY = '¤';

/** Removes the noise that binary arithmetic leaves in a decimal, so 1.65 stays 1.65. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

export function toMillilitres(volume: number, unit: VolumeUnit = 'L'): number {
  return Math.round(volume * LITRES_IN[unit] * 1000);
}

export function fromMillilitres(millilitres: number, unit: VolumeUnit = 'L'): number {
  return millilitres / (1000 * LITRES_IN[unit]);
}

export function fromLitres(litres: number, unit: VolumeUnit): number {
  return litres / LITRES_IN[unit];
}

export function toPricePerLitre(price: number, per: VolumeUnit): number {
  return tidy(price / LITRES_IN[per]);
}

export function fromPricePerLitre(price: number, per: VolumeUnit): number {
  return tidy(price * LITRES_IN[per]);
}

/** Units that convert into one another, each with its size in the first. */
const FAMILIES: readonly ReadonlyMap<string, number>[] = [
  new Map([
    ['g/L', 1],
    ['g/100 mL', 10],
    ['g/hL', 1e-2],
    ['mg/100 mL', 1e-2],
    ['mg/L', 1e-3],
    ['µg/L', 1e-6],
    ['ng/L', 1e-9],
  ]),
  new Map([
    ['meq/L', 1],
    ['g/L H2SO4', 1 / 0.04904],
    ['g/L tartaric', 1 / 0.07504],
    ['g/L acetic', 1 / 0.06005],
    ['g/100 mL H2SO4', 10 / 0.04904],
    ['g/100 mL tartaric', 10 / 0.07504],
    ['g/100 mL acetic', 10 / 0.06005],
    ['mg/L acetic', 1e-3 / 0.06005],
  ]),
  new Map([
    ['g/mL', 1],
    ['kg/m³', 1e-3],
  ]),
];

/** The units that a level in `unit` can be written in, itself included. */
export function unitsLike(unit: string): string[] {
  return [...(FAMILIES.find((family) => family.has(unit))?.keys() ?? [unit])];
}

/** `undefined` if the units do not convert, as plain g/L does not into an acidity. */
export function convertUnit(value: number, from: string, to: string): number | undefined {
  if (from === to) return value;
  for (const family of FAMILIES) {
    const [fromSize, toSize] = [family.get(from), family.get(to)];
    if (fromSize && toSize) return tidy((value * fromSize) / toSize);
  }
  return undefined;
}
