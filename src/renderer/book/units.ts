import type { BookAnalyte } from '../../domain/book/analyses/analyte.ts';
import type { Reading } from '../../domain/book/analyses/readings.ts';
import { localDay } from '../../domain/book/days.ts';
import { fromMillilitres, type Millilitres, type StoredLevel } from '../../domain/units.ts';
import type { UnitScale } from '../components/typed-number.ts';
import { locale } from '../locale.svelte.ts';
import { book } from './book.svelte.ts';
import { levelScale, priceScale, volumeScale } from './scales.ts';

type Qualified = Pick<Reading, 'value' | 'qualifier'>;

/** The book's figures in the user's units and language. Whatever reads them follows both. */
export const units = {
  get volumeScale(): UnitScale<Millilitres> {
    return volumeScale(book.settings.volumeUnit);
  },

  get priceScale(): UnitScale {
    return priceScale(book.settings.volumeUnit);
  },

  volume(millilitres: Millilitres): string {
    return locale.format.volume(fromMillilitres(millilitres), book.settings.volumeUnit);
  },

  /** A volume gained or lost, with its sign. */
  change(millilitres: Millilitres): string {
    const sign = millilitres < 0 ? '−' : millilitres > 0 ? '+' : '';
    return sign + units.volume(Math.abs(millilitres));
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

  /** Without its unit. */
  level(analyte: BookAnalyte, value: StoredLevel, qualifier?: string | null): string {
    return locale.format.result(levelScale(analyte).toShown(value), qualifier);
  },

  levelWithUnit(analyte: BookAnalyte, { value, qualifier }: Qualified): string {
    const { toShown, unit } = levelScale(analyte);
    return locale.format.result(toShown(value), qualifier, unit);
  },

  date(day: string): string {
    return locale.format.date(day);
  },

  /** An ISO 8601 moment, on the user's own clock. */
  moment(iso: string): string {
    const moment = new Date(iso);
    return `${units.date(localDay(moment))}, ${moment.toTimeString().slice(0, 5)}`;
  },
};
