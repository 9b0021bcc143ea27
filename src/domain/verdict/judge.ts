import type { Colour } from '../book/fields.ts';
import { lookUp } from '../collections.ts';
import { sharesBy, shareTowards } from '../composition.ts';
import { TOLERANCE } from '../plan/limits/kind.ts';
import {
  REQUIREMENT_SOURCES,
  type LevelThreshold,
  type OriginFact,
  type Requirement,
  type RequirementOf,
  type ShareThreshold,
  type Threshold,
} from '../requirements/requirement.ts';
import { convertUnit } from '../units.ts';
import type { JudgedWine } from './judged-wine.ts';

interface Failed {
  /** The wine's figure, in the limit's unit, where the requirement has a limit. */
  readonly value?: number;
  /** Of a level or a ratio: the laboratory's result, and not a prediction. */
  readonly measured?: boolean;
  /** The colours that it holds and may not. */
  readonly foundColours?: readonly Colour[];
  /** The label's varieties, from the largest share down. */
  readonly foundOrder?: readonly string[];
  /** A variety that the label leaves out, and one that it names and the wine has no more of. */
  readonly foundAbove?: { readonly unnamed: string; readonly named: string };
}

interface Undecided {
  /** What would decide it. */
  readonly lacks: 'level' | 'exactLevel' | 'price' | 'composition' | 'colour' | OriginFact;
}

/** A requirement that a wine is known not to meet. */
export type Departure = Requirement & Failed;
/** A requirement that what is known of a wine does not decide. */
export type Unchecked = Requirement & Undecided;

/** Each list has the worst news first. Only a wine with neither may be said to be in order. */
interface Judgement {
  readonly departures: readonly Departure[];
  readonly unchecked: readonly Unchecked[];
}

/** `undefined` if the requirement is met. */
type Ruling = Failed | Undecided | undefined;

const isUndecided = (ruling: Ruling): ruling is Undecided => !!ruling && 'lacks' in ruling;

/** The one judge of a wine, planned or in the book. Of a wine of no volume, only that is judged. */
export function departuresOf(requirements: readonly Requirement[], wine: JudgedWine): Judgement {
  const departures: Departure[] = [];
  const unchecked: Unchecked[] = [];
  for (const requirement of requirements) {
    if (wine.volume === 0 && requirement.kind !== 'volume') continue;
    const ruling = rulingOn(settled(requirement, requirements, wine), wine);
    if (isUndecided(ruling)) unchecked.push({ ...requirement, ...ruling });
    else if (ruling) departures.push({ ...requirement, ...ruling });
  }
  // Of a claim that fails anyway, or is in doubt already, no more need be known.
  const isMoot = (one: Unchecked, index: number): boolean =>
    one.kind === 'originKnown' &&
    [...departures, ...unchecked.slice(0, index)].some(({ claim }) => claim?.of === one.claim?.of);
  return {
    departures: oneCeilingEach(departures).sort(worstFirst),
    unchecked: oneCeilingEach([
      ...departures,
      ...unchecked.filter((one, index) => !isMoot(one, index)),
    ])
      .filter((finding) => 'lacks' in finding)
      .sort(worstFirst),
  };
}

/** A wine of unsettled colour that is over the other colour's ceiling too is over the law. */
function settled(one: Requirement, all: readonly Requirement[], wine: JudgedWine): Requirement {
  if (one.kind !== 'level' || one.onlyIfRed === undefined) return one;
  const isHighest = all.some(
    (other) =>
      other.kind === 'level' &&
      other.analyteId === one.analyteId &&
      other.onlyIfRed === !one.onlyIfRed &&
      !other.unless === !one.unless &&
      other.limit <= one.limit,
  );
  const isSettled = new Set(wine.colours.map((colour) => colour && colour === 'red')).size === 1;
  const mayBeEither = !isSettled || wine.colours.includes(null);
  return isHighest && mayBeEither ? { ...one, onlyIfRed: undefined } : one;
}

export function isInOrder({ departures, unchecked }: Judgement): boolean {
  return departures.length === 0 && unchecked.length === 0;
}

/** The law, the label, then the order; within each, what is measured before what is predicted. */
export function worstFirst(a: Requirement & Failed, b: Requirement & Failed): number {
  const rank = ({ source, measured }: Requirement & Failed): number =>
    2 * REQUIREMENT_SOURCES.indexOf(source) + (measured ? 0 : 1);
  return rank(a) - rank(b);
}

/** An analyte can have a ceiling for each colour and each sweetness: the first stands for all. */
function oneCeilingEach<Finding extends Requirement>(findings: readonly Finding[]): Finding[] {
  const byCeiling = Map.groupBy(findings, (finding) =>
    finding.source === 'law' && finding.kind === 'level' ? finding.analyteId : finding,
  );
  return [...byCeiling.values()].flatMap((alike) => alike.slice(0, 1));
}

/** As forgiving as the checker of plans, so that a plan made to a limit meets it. */
export function meets(
  { kind, side, limit, slack = 0 }: Threshold & { kind?: Requirement['kind']; slack?: number },
  value: number,
): boolean {
  const scale = kind === 'share' || limit === 0 ? 1 : Math.abs(limit);
  const room = slack + TOLERANCE * scale;
  return side === 'min' ? value >= limit - room : value <= limit + room;
}

function rulingOn(requirement: Requirement, wine: JudgedWine): Ruling {
  switch (requirement.kind) {
    case 'volume':
    case 'sources': {
      const value = wine[requirement.kind];
      return value === undefined || meets(requirement, value) ? undefined : { value };
    }
    case 'price':
      if (wine.price === null) return { lacks: 'price' };
      return meets(requirement, wine.price) ? undefined : { value: wine.price };
    case 'level':
      return onConditionalLevel(requirement, wine);
    case 'ratio':
      return onRatio(requirement, wine);
    case 'share':
      return onShare(requirement, wine);
    case 'colour':
      return onColours(requirement.colours, wine);
    case 'varietyPresent':
      if (shareOfVariety(wine, requirement.variety) > 0) return undefined;
      return unknownVarieties(wine) > 0 ? { lacks: 'composition' } : {};
    case 'varietyOrder':
      return onVarietyOrder(requirement.varieties, wine);
    case 'varietiesAboveOthers':
      return onUnnamedVarieties(requirement.varieties, wine);
    case 'originClaimed':
      return onExcuse(requirement.origin, wine);
    case 'originKnown':
      return requirement.unless && !onShare(requirement.unless, wine)
        ? undefined
        : { lacks: requirement.fact };
    case 'noRedWithWhite':
      if (!wine.fromRedAndWhite) return undefined;
      return (
        onExcuse(requirement.unless, wine) ??
        (requirement.isKindUnknown ? { lacks: 'originKind' } : undefined)
      );
  }
}

function onLevel(threshold: LevelThreshold, wine: JudgedWine): Ruling {
  const level = lookUp(wine.levels, threshold.analyteId);
  const value = level && convertUnit(level.value, level.unit, threshold.unit);
  if (!level || value === undefined) return { lacks: 'level' };
  const isMet = meets(threshold, value);
  // "< 2" proves a maximum of 3 and disproves a minimum of 3. In a blend it counts as 2.
  const deciding = isMet === (threshold.side === 'max') ? '<' : '>';
  if (level.measured && (level.qualifier ?? deciding) !== deciding) return { lacks: 'exactLevel' };
  return isMet ? undefined : { value, measured: level.measured };
}

function onConditionalLevel(requirement: RequirementOf<'level'>, wine: JudgedWine): Ruling {
  const { onlyIfRed, unless } = requirement;
  const isConcerned = wine.colours.map((colour) => colour && (colour === 'red') === onlyIfRed);
  if (onlyIfRed !== undefined && isConcerned.every((is) => is === false)) return undefined;
  const ruling = onLevel(requirement, wine);
  if (!ruling || isUndecided(ruling)) return ruling;
  if (unless) {
    const excuse = onLevel(unless, wine);
    if (!excuse || isUndecided(excuse)) return excuse;
  }
  return onlyIfRed === undefined || isConcerned.every(Boolean) ? ruling : { lacks: 'colour' };
}

function onRatio(requirement: RequirementOf<'ratio'>, { levels }: JudgedWine): Ruling {
  const over = lookUp(levels, requirement.numerator);
  const under = lookUp(levels, requirement.denominator);
  if (!over || !under || under.value <= 0) return { lacks: 'level' };
  if ([over, under].some((term) => term.measured && term.qualifier)) return { lacks: 'exactLevel' };
  const value = over.value / under.value;
  if (meets(requirement, value)) return undefined;
  return { value, measured: over.measured && under.measured };
}

/** It is met if it is whatever the unknown wine may be, and missed if it is so too. */
function onShare(
  { match, side, limit, country }: ShareThreshold,
  { composition }: JudgedWine,
): Ruling {
  const holdsAt = (share: number): boolean => meets({ kind: 'share', side, limit }, share);
  if (holdsAt(shareTowards(side, composition, match))) return undefined;
  const atBest = shareTowards(side === 'min' ? 'max' : 'min', composition, match);
  if (holdsAt(atBest)) return { lacks: 'composition' };
  if (country) {
    const origin = [match.origin ?? [], country.mayInclude].flat();
    if (holdsAt(shareTowards('max', composition, { origin }))) return { lacks: 'country' };
  }
  return { value: shareTowards('min', composition, match) };
}

function onColours(allowed: readonly Colour[], { colours }: JudgedWine): Ruling {
  const found = colours.flatMap((colour) => (colour && !allowed.includes(colour) ? colour : []));
  if (found.length > 0) return { foundColours: found };
  return colours.includes(null) ? { lacks: 'colour' } : undefined;
}

const shareOfVariety = ({ composition }: JudgedWine, variety: string): number =>
  shareTowards('min', composition, { variety });

const unknownVarieties = ({ composition }: JudgedWine): number =>
  sharesBy(composition, 'variety').find(({ value }) => value === null)?.share ?? 0;

function onVarietyOrder(varieties: readonly string[], wine: JudgedWine): Ruling {
  const shares = varieties.map((variety) => shareOfVariety(wine, variety));
  const rise = Math.max(...shares.slice(1).map((share, index) => share - (shares[index] ?? 0)));
  const unknown = unknownVarieties(wine);
  if (rise + unknown <= TOLERANCE) return undefined;
  if (rise - unknown <= TOLERANCE) return { lacks: 'composition' };
  return {
    foundOrder: varieties.toSorted((a, b) => shareOfVariety(wine, b) - shareOfVariety(wine, a)),
  };
}

/** A tie is not enough. A named variety that is absent is a fault of its own. */
function onUnnamedVarieties(varieties: readonly string[], wine: JudgedWine): Ruling {
  const [named = ''] = varieties.toSorted(
    (a, b) => shareOfVariety(wine, a) - shareOfVariety(wine, b),
  );
  const least = shareOfVariety(wine, named);
  const other = sharesBy(wine.composition, 'variety').find(
    ({ value }) => value !== null && !varieties.includes(value),
  );
  const lead = least - (other?.share ?? 0);
  const unknown = unknownVarieties(wine);
  if (least === 0 || lead - unknown > TOLERANCE) return undefined;
  if (other?.value && lead + unknown <= TOLERANCE) {
    return { foundAbove: { unnamed: other.value, named } };
  }
  return unknown > 0 ? { lacks: 'composition' } : undefined;
}

/** Of a requirement that only a claim of origin meets, and only while that claim holds. */
function onExcuse(origin: ShareThreshold | undefined, wine: JudgedWine): Ruling {
  const excuse = origin ? onShare(origin, wine) : {};
  return !excuse || isUndecided(excuse) ? excuse : {};
}
