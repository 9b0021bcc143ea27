import { describeLimits } from '../../../domain/language/describe-limits.ts';
import { formatsFor, textsFor } from '../../../domain/language/texts.ts';
import { describeMatch, type Wording } from '../../../domain/plan/wording.ts';
import { levelUnitAt, locate, receiverNamed, valueAt, type Address, type BlendRule } from '../../../domain/scenario/address.ts';
import type { Adjustment, Objection } from '../../../domain/scenario/adjustment.ts';
import { allowedAt } from '../../../domain/scenario/allowed-values.ts';
import { referencesOf, type Basis } from '../../../domain/scenario/references.ts';
import { PERCENT, priceScale, volumeScale } from '../../book/scales.ts';
import { plainScale, type UnitScale } from '../../components/typed-number.ts';

/** An adjustment as a line of a table. */
export interface AdjustmentWords {
  readonly subject: string;
  readonly was: string;
  readonly now: string;
}

export function litreScale({ volumeUnit }: Wording): UnitScale {
  const millilitres = volumeScale(volumeUnit);
  return {
    unit: volumeUnit,
    toKept: (volume) => millilitres.toKept(volume) / 1000,
    toShown: (litres) => millilitres.toShown(Math.round(1000 * litres)),
  };
}

/** Words the places of one basis, and the numbers at them, as the user knows them. */
export class PlaceWording {
  readonly #basis: Basis;
  readonly #wording: Wording;

  constructor(basis: Basis, wording: Wording) {
    this.#basis = basis;
    this.#wording = wording;
  }

  scale(place: Address): UnitScale {
    switch (allowedAt(place).dimension) {
      case 'litres':
        return litreScale(this.#wording);
      case 'fraction':
        return PERCENT;
      case 'price':
        return priceScale(this.#wording.volumeUnit);
      default:
        return plainScale(levelUnitAt(this.#basis.problem, place));
    }
  }

  /** In full, since a limit that is rounded for show is another limit. */
  value(place: Address, value: number | null, scale = this.scale(place)): string {
    const { language } = this.#wording;
    if (value === null) return textsFor(language).steering.none;
    const format = formatsFor(language);
    if (scale === PERCENT) return format.percent(value, 4);
    const gap = scale.unit === '' || scale.unit.startsWith('/') ? '' : '\u00a0';
    return `${format.number(scale.toShown(value), 9)}${gap}${scale.unit}`;
  }

  /** Such as "Rosé · Alcohol · Minimum". */
  name(place: Address): string {
    const { fields, sourceFields } = textsFor(this.#wording.language).steering;
    const subject = this.#subject(place);
    switch (place.of) {
      case 'cellar':
      case 'tank':
        return subject;
      case 'wine':
        return place.field === 'maxSources' ? `${subject} · ${fields.max}` : subject;
      case 'sources':
        return `${subject} · ${sourceFields[place.field]}`;
      default:
        return `${subject} · ${fields[place.field]}`;
    }
  }

  adjustment(adjustment: Adjustment): AdjustmentWords {
    const basis = this.#basis;
    const { wines, tanks } = referencesOf(basis);
    const text = textsFor(this.#wording.language).steering;
    const pooling = textsFor(this.#wording.language).preblends;
    switch (adjustment.kind) {
      case 'number': {
        const { place, value, unit } = adjustment;
        const isThere = typeof locate(basis, basis.problem, place) !== 'string';
        if (place.field === 'maxVolume' && value === 0) {
          return { subject: this.#subject(place), was: text.uses.free, now: text.excluded };
        }
        return {
          subject: this.name(place),
          was: isThere ? this.value(place, valueAt(basis, basis.problem, place)) : '–',
          now: this.value(place, value, unit ? plainScale(unit) : undefined),
        };
      }
      case 'objective': {
        const [was, now] = [basis.problem.objective, adjustment.objective];
        return { subject: text.aim, was: text.objectives[was], now: text.objectives[now] };
      }
      case 'margin': {
        const words = textsFor(this.#wording.language).margin;
        return { subject: words.title, was: text.none, now: words.covering(adjustment.margin) };
      }
      case 'tankUse': {
        const subject = text.useOf(tanks.nameOf(adjustment.tank));
        return { subject, was: text.uses.free, now: text.uses[adjustment.use] };
      }
      case 'preblend': {
        const { name, vessel, capacity } = adjustment;
        const sources = adjustment.tanks.map((tank) => tanks.nameOf(tank)).join(', ');
        const now = [vessel?.name, capacity && this.#wording.volume(capacity), sources];
        return { subject: pooling.named(name), was: '–', now: now.filter(Boolean).join(' · ') };
      }
      case 'preblendRule': {
        const { name, rule } = adjustment;
        const { language } = this.#wording;
        const format = formatsFor(language);
        const write = (value: number): string =>
          'numerator' in rule ? format.measure(value) : format.percent(value, 4);
        const subject = `${name} · ${this.#subjectOfRule(rule)}`;
        return { subject, was: text.none, now: describeLimits(rule, write, language) ?? '–' };
      }
      case 'noPreblend':
        return {
          subject: pooling.named(adjustment.name),
          was: text.uses.free,
          now: pooling.removed,
        };
      case 'baseBlends':
        return {
          subject: pooling.baseBlends,
          was: '–',
          now: pooling.atMost(adjustment.names.length),
        };
      case 'lock': {
        const recipe = adjustment.recipe.map(
          ({ tank, volume }) => `${tanks.nameOf(tank)}\u00a0${this.#wording.volume(volume)}`,
        );
        const subject = `${wines.nameOf(adjustment.wine)} · ${text.recipe}`;
        return { subject, was: '–', now: [text.locked, ...recipe].join(' · ') };
      }
    }
  }

  objection(objection: Objection): string {
    const text = textsFor(this.#wording.language).steering;
    switch (objection.code) {
      case 'crossed': {
        const { place, min, max } = objection;
        return text.crossed(this.#subject(place), this.value(place, min), this.value(place, max));
      }
      case 'pastLaw': {
        const { place, limit } = objection;
        const word = place.field === 'min' ? text.sugarForSulphur : text.pastLaw;
        return word(this.#subject(place), this.value(place, limit));
      }
      case 'noRoom': {
        const { language, analyte } = this.#wording;
        const subject = objection.terms.map((id) => analyte(id)).join(' / ');
        return textsFor(language).margin.noRoomIn(objection.wine, subject);
      }
      case 'needsMinimumVolume':
        return text.needsMinimumVolume(objection.wine);
      case 'sourceBarred':
        return text.sourceBarred(objection.wine, objection.source);
      case 'lacksValue':
        return text.lacksValue(objection.tank, this.#wording.analyte(objection.analyte));
      default:
        return text.objections[objection.code];
    }
  }

  #subject(place: Address): string {
    const { wines, tanks } = referencesOf(this.#basis);
    const { language } = this.#wording;
    const text = textsFor(language).problem;
    if (place.of === 'cellar') return text[place.field];
    if (place.of === 'tank') {
      const what = place.field === 'volume' ? textsFor(language).steering.stock : text[place.field];
      return `${tanks.nameOf(place.tank)} · ${what}`;
    }
    return `${wines.nameOf(place.wine)} · ${this.#subjectInWine(place)}`;
  }

  #subjectInWine(place: Extract<Address, { wine: unknown }>): string {
    const basis = this.#basis;
    const { language, analyte } = this.#wording;
    const text = textsFor(language).problem;
    switch (place.of) {
      case 'wine':
        if (place.field === 'capacity') return textsFor(language).limits.names.capacity;
        return place.field === 'importance' ? text.importance : text.sourceCount;
      case 'volume':
        return text.volume;
      case 'specs':
        return analyte(place.analyte);
      case 'sources':
        return referencesOf(basis).tanks.nameOf(place.tank);
      default: {
        const path = locate(basis, basis.problem, place);
        const { receiver } =
          receiverNamed(basis.problem, referencesOf(basis).wines.idOf(place.wine)) ?? {};
        const rule = typeof path !== 'string' && receiver?.[place.of][Number(path[3])];
        return rule ? this.#subjectOfRule(rule) : textsFor(language).steering.goneRule;
      }
    }
  }

  #subjectOfRule(rule: BlendRule): string {
    const { language, analyte } = this.#wording;
    if (!('numerator' in rule)) return describeMatch(rule, language);
    return `${analyte(rule.numerator)} / ${analyte(rule.denominator)}`;
  }
}
