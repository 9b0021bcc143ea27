import {
  fromShownUnit,
  toShownUnit,
  type BookAnalyte,
} from '../../domain/book/analyses/analyte.ts';
import { typeset } from '../../domain/language/formats.ts';
import {
  fromMillilitres,
  fromPricePerLitre,
  tidy,
  toMillilitres,
  toPricePerLitre,
  type Millilitres,
  type StoredLevel,
  type VolumeUnit,
} from '../../domain/units.ts';
import type { UnitScale } from '../components/typed-number.ts';

/** Enough to tell one millilitre from the next, in any unit. */
const VOLUME_DECIMALS = [0, 1, 2, 3, 4, 5];

/** Shown with the fewest decimals that mean the same millilitres. */
export function volumeScale(unit: VolumeUnit): UnitScale<Millilitres> {
  return {
    unit,
    toKept: (volume) => toMillilitres(volume, unit),
    toShown: (millilitres) => {
      const exact = fromMillilitres(millilitres, unit);
      const roundings = VOLUME_DECIMALS.map((decimals) => Number(exact.toFixed(decimals)));
      return roundings.find((volume) => toMillilitres(volume, unit) === millilitres) ?? exact;
    },
  };
}

/** Kept per litre. */
export function priceScale(per: VolumeUnit): UnitScale {
  return {
    unit: `/${per}`,
    toKept: (price) => toPricePerLitre(price, per),
    toShown: (price) => withoutConversionNoise(fromPricePerLitre(price, per)),
  };
}

export function levelScale(analyte: BookAnalyte): UnitScale<StoredLevel> {
  return {
    unit: typeset(analyte.shownUnit),
    toKept: (level) => fromShownUnit(analyte, level),
    toShown: (level) => withoutConversionNoise(toShownUnit(analyte, level)),
  };
}

/** Kept as a fraction of 1. */
export const PERCENT: UnitScale = {
  unit: '%',
  toKept: (percent) => tidy(percent / 100),
  toShown: (fraction) => tidy(fraction * 100),
};

/** A value that went to the book's unit and back may differ from the typed one in its last digits. */
function withoutConversionNoise(value: number): number {
  return Number(value.toPrecision(10));
}
