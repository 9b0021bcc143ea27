import type { BookAnalyte } from '../../domain/book/analyte.ts';
import { fromMillilitres, type VolumeUnit } from '../../domain/book/units.ts';
import type { Scale } from '../components/typed-number.ts';
import { locale } from '../shell/locale.svelte.ts';
import { book } from './book.svelte.ts';
import { levelScale, priceScale, volumeScale } from './scales.ts';

const VOLUME_DECIMALS: Record<VolumeUnit, number> = { L: 1, hL: 2, gal: 1 };

/** The book's figures in the user's units and language. Whatever reads them follows both. */
export const units = {
  get volumeScale(): Scale {
    return volumeScale(book.settings.volumeUnit);
  },

  get priceScale(): Scale {
    return priceScale(book.settings.volumeUnit);
  },

  /** With its unit. A small volume keeps more decimals, so that it never reads as none. */
  volume(millilitres: number): string {
    const unit = book.settings.volumeUnit;
    const volume = fromMillilitres(millilitres, unit);
    const decimals = Math.abs(volume) < 1 ? 5 : VOLUME_DECIMALS[unit];
    return `${locale.format.number(volume, decimals)}\u00a0${unit}`;
  },

  /** Such as `1.65/L`. */
  price(perLitre: number): string {
    const scale = units.priceScale;
    return locale.format.money(scale.toShown(perLitre)) + scale.unit;
  },

  analyteName(analyte: BookAnalyte): string {
    return analyte.names[locale.language];
  },

  analyteUnit(analyte: BookAnalyte): string {
    return levelScale(analyte).unit;
  },

  /** A canonical level, without its unit. */
  level(analyte: BookAnalyte, value: number, qualifier?: string | null): string {
    const figure = locale.format.measure(levelScale(analyte).toShown(value));
    return qualifier ? `${qualifier}\u00a0${figure}` : figure;
  },

  date(day: string): string {
    return locale.format.date(day);
  },
};
