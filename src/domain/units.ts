import type { z } from 'zod';

// The units below exist for the compiler alone: at run time each is a plain number.
declare const UNIT: unique symbol;

/** Only this file's functions and a schema make one. Zero is the same in every unit. */
type Only<Unit> = (number & { readonly [UNIT]: Unit }) | 0;
/** A plain number is taken for one, so that the solver's arithmetic stays plain. */
type AlsoPlain<Unit> = number & { readonly [UNIT]?: Unit };

/** A volume in the book, on a sheet or in a call. */
export type Millilitres = Only<'mL'>;
/** A volume in a problem or a plan. */
export type Litres = AlsoPlain<'L'>;
/** A level in the unit that the book keeps for its analyte. */
export type StoredLevel = Only<'stored'>;
/** A level in the unit that the user has chosen, as screens and problems have it. */
export type ShownLevel = AlsoPlain<'shown'>;
export type PlainNumber = AlsoPlain<never>;

declare global {
  /** These keep the unit. */
  interface Math {
    min(volume: Millilitres, ...others: Millilitres[]): Millilitres;
    max(volume: Millilitres, ...others: Millilitres[]): Millilitres;
    abs(volume: Millilitres): Millilitres;
    round(volume: Millilitres): Millilitres;
    // As a callback, a function has only its last signature.
    abs(value: number): number;
    round(value: number): number;
  }
}

/** On the way in too, so that a call cannot be given another unit. */
export function inUnit<Unit extends number>(schema: z.ZodNumber): z.ZodType<Unit, Unit> {
  return schema as z.ZodType as z.ZodType<Unit, Unit>;
}

/** For a constant, or the outcome of a formula whose terms are all in that unit. */
export const asMillilitres = (volume: PlainNumber): Millilitres => volume as Millilitres;
export const asStoredLevel = (level: PlainNumber): StoredLevel => level as StoredLevel;

export const ONE_MILLILITRE = asMillilitres(1);

export function plus(...volumes: Millilitres[]): Millilitres {
  return volumes.reduce((total, volume) => asMillilitres(total + volume), 0);
}

export function minus(whole: Millilitres, ...parts: Millilitres[]): Millilitres {
  return parts.reduce((rest, part) => asMillilitres(rest - part), whole);
}

export function times(volume: Millilitres, factor: PlainNumber): Millilitres {
  return asMillilitres(volume * factor);
}

export function upToStep(volume: Millilitres, step: Millilitres): Millilitres {
  return times(step, Math.ceil(volume / step));
}

export const VOLUME_UNITS = ['L', 'hL', 'gal'] as const;
export type VolumeUnit = (typeof VOLUME_UNITS)[number];

const LITRES_IN: Record<VolumeUnit, number> = { L: 1, hL: 100, gal: 3.785411784 };

/** Stands for any currency in the unit of a price. */
export const CURRENCY = '¤';

/** Removes the noise that binary arithmetic leaves in a decimal, so 1.65 stays 1.65. */
export function tidy<Value extends number>(value: Value): Value {
  return Number(value.toPrecision(12)) as Value;
}

export function toMillilitres(volume: Litres, unit: VolumeUnit = 'L'): Millilitres {
  return asMillilitres(Math.round(volume * LITRES_IN[unit] * 1000));
}

/** Not rounded: a problem file's volumes need not be whole millilitres. */
export function exactMillilitres(litres: Litres): Millilitres {
  return asMillilitres(1000 * litres);
}

export function fromMillilitres(millilitres: Millilitres): Litres;
export function fromMillilitres(millilitres: Millilitres, unit: VolumeUnit): number;
export function fromMillilitres(millilitres: Millilitres, unit: VolumeUnit = 'L'): number {
  return millilitres / (1000 * LITRES_IN[unit]);
}

export function fromLitres(litres: Litres, unit: VolumeUnit): number {
  return litres / LITRES_IN[unit];
}

export function toPricePerLitre(price: number, per: VolumeUnit): number {
  return tidy(price / LITRES_IN[per]);
}

export function fromPricePerLitre(price: number, per: VolumeUnit): number {
  return tidy(price * LITRES_IN[per]);
}

/** "Not detected" is kept as less than zero, which is the same in every unit. */
export function isUndetected(level: { value: number; qualifier?: string | null }): boolean {
  return level.value === 0 && level.qualifier === '<';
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
