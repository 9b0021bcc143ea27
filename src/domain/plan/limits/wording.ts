import { typeset } from '../../language/formats.ts';
import { formatsFor, textsFor } from '../../language/texts.ts';
import type { Texts } from '../../language/translation.ts';
import type { BlendRule, Problem } from '../../problem/schema.ts';
import { ownerOf, type LimitSubject } from '../../problem/subjects.ts';
import { exactMillilitres, fromMillilitres, fromPricePerLitre, tidy } from '../../units.ts';
import { describeMatch, type Wording } from '../wording.ts';
import { dimensionOf, excludesSource, kindOf, type Limit, type SetLimit } from './limit.ts';

/** Enough for any limit that was typed. Gallons are never round, and get fewer. */
const DIGITS = 7;
const DIGITS_IN_GALLONS = 5;

type Rounding = (value: number) => number;

/** `bare` leaves out an analyte's unit, for where its name is shown with it. */
type Style = 'full' | 'bare';

/** "Ester / Alcohol", or "Merlot, 2025". */
export function describeRule(rule: BlendRule, { analyte, language }: Wording): string {
  if (!('numerator' in rule)) return describeMatch(rule, language);
  return `${analyte(rule.numerator)} / ${analyte(rule.denominator)}`;
}

/** What tells it from the other subjects of its sort in one blend. */
function termOf(subject: LimitSubject, wording: Wording): string {
  if (subject.of === 'specs') return wording.analyte(subject.analyte);
  if (subject.of === 'ratios') return describeRule(subject.ratio, wording);
  if (subject.of === 'shares') return describeRule(subject.rule, wording);
  return subject.of === 'sources' ? subject.source : '';
}

/** What it limits, within its wine or tank: "Alcohol", "Share of T1". */
export function nameOfLimit(limit: Limit, wording: Wording): string {
  return textsFor(wording.language).limits.names[limit.kind](termOf(limit, wording));
}

/** Words the limits of one problem in the user's names and units. */
export class LimitWording {
  readonly #problem: Problem;
  readonly #wording: Wording;
  readonly #text: Texts['limits'];

  constructor(problem: Problem, wording: Wording) {
    this.#problem = problem;
    this.#wording = wording;
    this.#text = textsFor(wording.language).limits;
  }

  /** "Alcohol of Rosé must be at least 12 % vol", with no full stop. */
  sentence(limit: SetLimit): string {
    const text = this.#text;
    const [owner = '', term] = [ownerOf(limit), termOf(limit, this.#wording)];
    if (excludesSource(limit)) return text.excluded(owner, term);
    const amount = this.amount(limit, limit.value);
    const bound = text.bound[limit.side](amount);
    return text.sentences[limit.kind]({ owner, term, amount, bound });
  }

  /** Within its wine or tank: "Alcohol, minimum". */
  name(limit: Limit): string {
    const name = nameOfLimit(limit, this.#wording);
    const { min, max } = kindOf(limit).fields;
    return min && max ? `${name}, ${this.#text.sides[limit.side]}` : name;
  }

  /** "Rosé · Alcohol, minimum". */
  fullName(limit: Limit): string {
    const owner = ownerOf(limit);
    return owner ? `${owner} · ${this.name(limit)}` : this.name(limit);
  }

  /** A value of the limit, with its unit. */
  amount(limit: Limit, value: number, style: Style = 'full'): string {
    return this.#write(limit, value, Math.round, style);
  }

  /** A value that gives a plan. Any rounding eases it, so that it still does if typed as read. */
  offer(limit: Limit, value: number, style: Style = 'full'): string {
    return this.#write(limit, value, limit.side === 'max' ? Math.ceil : Math.floor, style);
  }

  /** "Lower to 133.3 L". */
  easing(limit: Limit, value: number): string {
    if (limit.kind === 'volumeStep' && value === 0) return this.#text.dropStep;
    return this.#text.ease[limit.side](this.offer(limit, value));
  }

  analyteUnit(limit: Limit): string | undefined {
    const analyte = limit.kind === 'spec' ? limit.analyte : undefined;
    const unit = this.#problem.analytes.find(({ id }) => id === analyte)?.unit;
    return unit && typeset(formatsFor(this.#wording.language).unit(unit));
  }

  #write(limit: Limit, value: number, round: Rounding, style: Style): string {
    const { language, volumeUnit } = this.#wording;
    const format = formatsFor(language);
    const converted = volumeUnit === 'gal' ? DIGITS_IN_GALLONS : DIGITS;
    const figure = (shown: number, digits: number, unit?: string): string => {
      const written = format.number(toDigits(shown, digits, round), 20);
      return unit ? `${written}\u00a0${unit}` : written;
    };
    switch (dimensionOf(limit)) {
      case 'count':
        return this.#text.tanks(value);
      case 'fraction':
        return format.percent(toDigits(value, DIGITS, round), 20);
      case 'number':
      case 'level':
        return figure(value, DIGITS, style === 'full' ? this.analyteUnit(limit) : undefined);
      case 'price': {
        const price = toDigits(fromPricePerLitre(value, volumeUnit), converted, round);
        return Number.isInteger(tidy(100 * price)) ? format.money(price) : figure(price, converted);
      }
      case 'litres':
        return figure(fromMillilitres(exactMillilitres(value), volumeUnit), converted, volumeUnit);
    }
  }
}

/** Whole units are never rounded away. */
function toDigits(value: number, digits: number, round: Rounding): number {
  if (value === 0) return 0;
  const scale = 10 ** Math.max(0, digits - 1 - Math.floor(Math.log10(Math.abs(value))));
  return round(tidy(value * scale)) / scale;
}
