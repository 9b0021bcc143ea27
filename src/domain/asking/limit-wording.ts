import { typeset } from '../language/formats.ts';
import { formatsFor, textsFor } from '../language/texts.ts';
import type { Texts } from '../language/translation.ts';
import { excludesSource, type Limit, type SetLimit } from '../plan/limits/limit.ts';
import { describeMatch, type Wording } from '../plan/wording.ts';
import { PRICE, type Problem } from '../problem/schema.ts';
import { fromMillilitres, fromPricePerLitre, tidy } from '../units.ts';

/** Enough for any limit that was typed. Gallons are never round, and get fewer. */
const DIGITS = 7;
const DIGITS_IN_GALLONS = 5;

type Rounding = (value: number) => number;

/** `bare` leaves out an analyte's unit, for where its name is shown with it. */
type Style = 'full' | 'bare';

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
    const amount = this.amount(limit, limit.value);
    const bound = text.bound[limit.side](amount);
    switch (limit.kind) {
      case 'minTransfer':
      case 'volumeStep':
        return text[limit.kind](amount);
      case 'stock':
      case 'heel':
        return text[limit.kind](limit.base.id, amount);
      case 'minUse':
        return text.minUse(limit.base.id, bound);
      case 'volume':
      case 'capacity':
      case 'maxSources':
        return text[limit.kind](limit.receiver.id, bound);
      case 'spec':
      case 'ratio':
        return text.level(limit.receiver.id, this.#subject(limit), bound);
      case 'share':
        return text.share(limit.receiver.id, this.#subject(limit), bound);
      case 'sourceShare':
      case 'sourceVolume': {
        const { receiver, source } = limit;
        if (excludesSource(limit)) return text.excluded(receiver.id, source);
        const word = limit.kind === 'sourceShare' ? text.share : text.sourceVolume;
        return word(receiver.id, source, bound);
      }
    }
  }

  /** Within its wine or tank: "Alcohol, minimum". */
  name(limit: Limit): string {
    const subject = this.#subject(limit);
    const hasOneSide = !('receiver' in limit) || ['capacity', 'maxSources'].includes(limit.kind);
    return hasOneSide ? subject : `${subject}, ${this.#text.sides[limit.side]}`;
  }

  /** "Rosé · Alcohol, minimum". */
  fullName(limit: Limit): string {
    const owner = 'receiver' in limit ? limit.receiver.id : 'base' in limit && limit.base.id;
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

  #subject(limit: Limit): string {
    const { analyte, language } = this.#wording;
    switch (limit.kind) {
      case 'spec':
        return analyte(limit.analyte);
      case 'ratio':
        return `${analyte(limit.ratio.numerator)} / ${analyte(limit.ratio.denominator)}`;
      case 'share':
        return describeMatch(limit.rule, language);
      case 'sourceShare':
        return this.#text.shareOf(limit.source);
      case 'sourceVolume':
        return this.#text.volumeFrom(limit.source);
      default:
        return this.#text.names[limit.kind];
    }
  }

  #write(limit: Limit, value: number, round: Rounding, style: Style): string {
    const { language, volumeUnit } = this.#wording;
    const format = formatsFor(language);
    const converted = volumeUnit === 'gal' ? DIGITS_IN_GALLONS : DIGITS;
    const figure = (shown: number, digits: number, unit?: string): string => {
      const written = format.number(toDigits(shown, digits, round), 20);
      return unit ? `${written}\u00a0${unit}` : written;
    };
    switch (limit.kind) {
      case 'maxSources':
        return this.#text.tanks(value);
      case 'share':
      case 'sourceShare':
        return format.percent(toDigits(value, DIGITS, round), 20);
      case 'ratio':
        return figure(value, DIGITS);
      case 'spec': {
        if (limit.analyte !== PRICE) {
          return figure(value, DIGITS, style === 'full' ? this.analyteUnit(limit) : undefined);
        }
        const price = toDigits(fromPricePerLitre(value, volumeUnit), converted, round);
        return Number.isInteger(tidy(100 * price)) ? format.money(price) : figure(price, converted);
      }
      default:
        return figure(fromMillilitres(1000 * value, volumeUnit), converted, volumeUnit);
    }
  }
}

/** Whole units are never rounded away. */
function toDigits(value: number, digits: number, round: Rounding): number {
  if (value === 0) return 0;
  const scale = 10 ** Math.max(0, digits - 1 - Math.floor(Math.log10(Math.abs(value))));
  return round(tidy(value * scale)) / scale;
}
