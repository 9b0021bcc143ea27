import { typeset } from '../language/formats.ts';
import type { Language } from '../language/language.ts';
import { formatsFor, textsFor } from '../language/texts.ts';
import { describeMatch, type Wording } from '../plan/wording.ts';
import { PRICE } from '../problem/schema.ts';
import type { LabelClaim, Requirement, Threshold } from '../requirements/requirement.ts';
import { exactMillilitres, fromMillilitres, fromPricePerLitre, tidy } from '../units.ts';
import type { Departure, Unchecked } from './judge.ts';

/** As the label would have it: "Merlot, Syrah", "2025", "13.5 % vol". */
export function describeClaim(claim: LabelClaim, language: Language): string {
  if (claim.of === 'alcohol') return formatsFor(language).measure(claim.stated, '% vol');
  return claim.of === 'rose' ? textsFor(language).bookTerms.colour.rose : claim.names.join(', ');
}

/** One sentence, which does not name the wine. */
export function describeDeparture(departure: Departure, wording: Wording): string {
  const text = textsFor(wording.language).departures;
  const claim = departure.claim ? describeClaim(departure.claim, wording.language) : '';
  const subject = subjectOf(departure, wording);
  switch (departure.kind) {
    case 'colour':
      return text.offOrder(
        subject,
        text.colours(departure.foundColours ?? []),
        text.colours(departure.colours),
      );
    case 'varietyPresent':
      return text.offLabel(claim, text.absent(departure.variety));
    case 'varietyOrder':
      return text.offLabel(claim, text.outOfOrder(departure.foundOrder ?? []));
    case 'varietiesAboveOthers': {
      const { unnamed = '', named = '' } = departure.foundAbove ?? {};
      return text.offLabel(claim, text.unnamedAbove(unnamed, named));
    }
    case 'originClaimed':
      return text.offLabel(claim, text.needsOrigin);
    case 'originKnown':
      return text.offLabel(claim, text.lacks[departure.fact]);
    case 'noRedWithWhite':
      return text.offLabel(claim, text.redWithWhite);
    default:
  }
  const { source, side, measured, value = NaN } = departure;
  const [figure, limit] = toldApart(value, departure.limit, writerOf(departure, wording));
  const amount = measured === undefined ? figure : text.basis(figure, measured);
  if (source === 'law') return text.overLaw(subject, amount, limit);
  const bound = text.bound[side](limit);
  if (source === 'order') return text.offOrder(subject, amount, bound);
  if (departure.kind === 'share' && departure.country) {
    return text.offLabel(claim, text.fromCountry(departure.country.name, amount, bound));
  }
  const why = text.claimFigure[departure.kind === 'share' ? 'share' : 'level'](amount, bound);
  return text.offLabel(claim, why);
}

/** One sentence, which does not name the wine. Both ends of a range read the same. */
export function describeUnchecked(unchecked: Unchecked, wording: Wording): string {
  const text = textsFor(wording.language).departures;
  const subject = unchecked.claim
    ? text.claimOf(describeClaim(unchecked.claim, wording.language))
    : subjectOf(unchecked, wording);
  const what = unchecked.source === 'law' ? text.ceilingFor(subject) : subject;
  return text.unchecked(what, text.lacks[unchecked.lacks]);
}

function subjectOf(requirement: Requirement, { language, analyte }: Wording): string {
  const text = textsFor(language).departures;
  switch (requirement.kind) {
    case 'volume':
    case 'sources':
    case 'colour':
      return text.subjects[requirement.kind];
    case 'price':
      return analyte(PRICE);
    case 'level':
      return analyte(requirement.analyteId);
    case 'ratio':
      return `${analyte(requirement.numerator)} / ${analyte(requirement.denominator)}`;
    case 'share':
      return text.shareOf(describeMatch(requirement.match, language));
    default:
      return '';
  }
}

type Writer = (figure: number, decimals: number) => string;

function writerOf(requirement: Requirement & Threshold, { language, volumeUnit }: Wording): Writer {
  const format = formatsFor(language);
  const withUnit = (figure: string, unit: string): string =>
    unit ? `${figure}\u00a0${unit}` : figure;
  switch (requirement.kind) {
    case 'volume':
      return (litres, decimals) =>
        withUnit(
          format.number(fromMillilitres(exactMillilitres(litres), volumeUnit), decimals),
          volumeUnit,
        );
    case 'price':
      return (perLitre, decimals) => {
        const price = fromPricePerLitre(perLitre, volumeUnit);
        const isRound = Number.isInteger(tidy(100 * Number(price.toFixed(decimals))));
        return isRound ? format.money(price) : format.number(price, decimals);
      };
    case 'share':
      return (share, decimals) => format.percent(share, decimals);
    default: {
      const unit =
        'unit' in requirement ? typeset(formatsFor(language).unit(requirement.unit)) : '';
      // Four significant digits at the least, as everywhere that a level is shown.
      return (level, decimals) =>
        withUnit(
          decimals > FEWEST_DECIMALS ? format.number(level, decimals + 2) : format.measure(level),
          unit,
        );
    }
  }
}

const FEWEST_DECIMALS = 2;
const MOST_DECIMALS = 8;

/** Figures get more decimals until they differ, since a limit can be missed by very little. */
function toldApart(value: number, limit: number, write: Writer): [string, string] {
  let decimals = FEWEST_DECIMALS;
  while (decimals < MOST_DECIMALS && write(value, decimals) === write(limit, decimals)) decimals++;
  return [write(value, decimals), write(limit, decimals)];
}
