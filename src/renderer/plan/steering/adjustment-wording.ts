import { describeLimits } from '../../../domain/language/describe-limits.ts';
import { formatsFor, textsFor } from '../../../domain/language/texts.ts';
import { describeRule } from '../../../domain/plan/limits/wording.ts';
import type { Wording } from '../../../domain/plan/wording.ts';
import type { Planning } from '../../../domain/planning/planning.ts';
import {
  levelUnitAt,
  limitFieldAt,
  locate,
  receiverNamed,
  valueAt,
  type Address,
} from '../../../domain/scenario/address.ts';
import type { Adjustment, Objection } from '../../../domain/scenario/adjustment.ts';
import { allowedAt } from '../../../domain/scenario/allowed-values.ts';
import { referencesOf } from '../../../domain/scenario/references.ts';
import { fromMillilitres, toMillilitres } from '../../../domain/units.ts';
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
    toKept: (volume) => fromMillilitres(millilitres.toKept(volume)),
    toShown: (litres: number) => millilitres.toShown(toMillilitres(litres)),
  };
}

/** Words adjustments, and the numbers that they set, as the user knows them. */
export class AdjustmentWording {
  readonly #planning: Planning;
  readonly #wording: Wording;

  constructor(planning: Planning, wording: Wording) {
    this.#planning = planning;
    this.#wording = wording;
  }

  scale(address: Address): UnitScale {
    switch (allowedAt(address).dimension) {
      case 'litres':
        return litreScale(this.#wording);
      case 'fraction':
        return PERCENT;
      case 'price':
        return priceScale(this.#wording.volumeUnit);
      default:
        return plainScale(levelUnitAt(this.#planning.problem, address));
    }
  }

  /** In full, since a limit that is rounded for show is another limit. */
  value(address: Address, value: number | null, scale = this.scale(address)): string {
    const { language } = this.#wording;
    if (value === null) return textsFor(language).steering.none;
    const format = formatsFor(language);
    if (scale === PERCENT) return format.percent(value, 4);
    const gap = scale.unit === '' || scale.unit.startsWith('/') ? '' : '\u00a0';
    return `${format.number(scale.toShown(value), 9)}${gap}${scale.unit}`;
  }

  /** Such as "Rosé · Alcohol · Minimum". */
  name(address: Address): string {
    const { fields, sourceFields } = textsFor(this.#wording.language).steering;
    const subject = this.#subject(address);
    switch (address.of) {
      case 'cellar':
      case 'tank':
        return subject;
      case 'wine':
        return allowedAt(address).dimension === 'count' ? `${subject} · ${fields.max}` : subject;
      case 'sources':
        return `${subject} · ${sourceFields[address.field]}`;
      default:
        return `${subject} · ${fields[address.field]}`;
    }
  }

  adjustment(adjustment: Adjustment): AdjustmentWords {
    const planning = this.#planning;
    const { wines, tanks } = referencesOf(planning);
    const text = textsFor(this.#wording.language).steering;
    const pooling = textsFor(this.#wording.language).preblends;
    switch (adjustment.kind) {
      case 'number': {
        const { place: address, value, unit } = adjustment;
        const isThere = typeof locate(planning, planning.problem, address) !== 'string';
        if (address.field === 'maxVolume' && value === 0) {
          return { subject: this.#subject(address), was: text.uses.free, now: text.excluded };
        }
        return {
          subject: this.name(address),
          was: isThere ? this.value(address, valueAt(planning, planning.problem, address)) : '–',
          now: this.value(address, value, unit ? plainScale(unit) : undefined),
        };
      }
      case 'objective': {
        const [was, now] = [planning.problem.objective, adjustment.objective];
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
        const subject = `${name} · ${describeRule(rule, this.#wording)}`;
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
        const { place: address, min, max } = objection;
        return text.crossed(
          this.#subject(address),
          this.value(address, min),
          this.value(address, max),
        );
      }
      case 'pastLaw': {
        const { place: address, limit } = objection;
        const word = address.field === 'min' ? text.sugarForSulphur : text.pastLaw;
        return word(this.#subject(address), this.value(address, limit));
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

  #subject(address: Address): string {
    const { wines, tanks } = referencesOf(this.#planning);
    if (address.of === 'cellar') return textsFor(this.#wording.language).problem[address.field];
    const owner = address.of === 'tank' ? tanks.nameOf(address.tank) : wines.nameOf(address.wine);
    return `${owner} · ${this.#term(address)}`;
  }

  #term(address: Exclude<Address, { of: 'cellar' }>): string {
    const planning = this.#planning;
    const { language, analyte } = this.#wording;
    const { limits, common } = textsFor(language);
    switch (address.of) {
      case 'tank':
      case 'wine': {
        const limit = limitFieldAt(address);
        return limit ? limits.names[limit.kind]('') : common.importance;
      }
      case 'volume':
        return common.volume;
      case 'specs':
        return analyte(address.analyte);
      case 'sources':
        return referencesOf(planning).tanks.nameOf(address.tank);
      default: {
        const path = locate(planning, planning.problem, address);
        const { receiver } =
          receiverNamed(planning.problem, referencesOf(planning).wines.idOf(address.wine)) ?? {};
        const rule = typeof path !== 'string' && receiver?.[address.of][Number(path[3])];
        return rule ? describeRule(rule, this.#wording) : textsFor(language).steering.goneRule;
      }
    }
  }
}
