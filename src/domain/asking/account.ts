import { sumOf } from '../collections.ts';
import type { Language } from '../language/language.ts';
import { formatsFor, textsFor } from '../language/texts.ts';
import { excludesSource, limitsOf, type Limit, type SetLimit } from '../plan/limits/limit.ts';
import { LimitWording } from '../plan/limits/wording.ts';
import type { Culprit, Explanation } from '../plan/plan.ts';
import type { Wording } from '../plan/wording.ts';
import type { Problem } from '../problem/schema.ts';
import { basesReaching, pumpable, receiversOf } from '../problem/sources.ts';
import { concessionFor, type Concession, type Steered } from '../scenario/concession.ts';
import { sourceAt, type LimitSource } from '../scenario/provenance.ts';

/** A change of one limit. */
export interface Easing {
  readonly path: string;
  readonly value: number;
  /** "Rosé · Alcohol, minimum". */
  readonly name: string;
  readonly from: string;
  readonly to: string;
  /** "Lower to 12 % vol". */
  readonly action: string;
  /** The wine or pre-blend whose limit it is. */
  readonly wine: string | undefined;
  readonly concession: Concession;
}

/** One limit of a conflict, or many that are alike. */
export interface Reason {
  readonly sentence: string;
  readonly isGroup: boolean;
  /** Known on the workbench, and only if its limits all have the same. */
  readonly source: LimitSource | undefined;
  /** Each gives a plan by itself, and keeps the label. The smallest change comes first. */
  readonly easings: readonly Easing[];
  /** Proved of every limit that it stands for. */
  readonly cannotMendAlone: boolean;
}

/** Why there is no plan, in the user's words. It claims no more than the explanation proves. */
interface Account {
  readonly summary: string;
  readonly reasons: readonly Reason[];
  /** What the easings are worth, if there are reasons. */
  readonly advice: string | undefined;
  /** Changes that give a plan when all are made. */
  readonly remedy: readonly Easing[];
  /** Each drops a claim, and gives a plan by itself. */
  readonly drops: readonly Easing[];
  /** A longer search might tell more. */
  readonly isPartial: boolean;
}

type Blamed = SetLimit & Culprit;
type Group = readonly [Blamed, ...Blamed[]];

/** From this many tanks on, limits that are alike make one sentence. */
const FEWEST_GROUPED = 3;
const MOST_NAMED = 5;
/** A dose that is at least this many litres wide is told in whole litres. */
const WIDE_DOSE = 10;

/** With `steered`, of which `problem` was made, each limit has its source and each offer its price. */
export function accountOf(
  problem: Problem,
  explanation: Explanation,
  wording: Wording,
  steered?: Steered,
): Account {
  const text = textsFor(wording.language).account;
  const words = new LimitWording(problem, wording);
  const { conflict, suspects, smallDose, remedy = [] } = explanation;
  const limits = new Map(limitsOf(problem).map((limit) => [limit.path, limit]));
  const located = (culprits: readonly Culprit[]): Blamed[] =>
    culprits.flatMap((culprit) => {
      const limit = limits.get(culprit.path);
      return limit ? { ...limit, ...culprit } : [];
    });

  const blamed = located(conflict ?? suspects ?? []);
  const easingsOf = (culprits: readonly Blamed[]): Easing[] =>
    culprits.flatMap((limit) => {
      const { path, relaxTo: value } = limit;
      if (value === undefined) return [];
      const concession = steered
        ? concessionFor(steered, path, value)
        : { changes: [{ path, value }] };
      return concession ? easingOf(limit, value, concession, words) : [];
    });
  const sourceOf = (group: Group): LimitSource | undefined => {
    const sources = new Set(
      group.map(({ path }) => steered && sourceAt(steered.unadjusted, steered.stated, path)),
    );
    return sources.size === 1 ? [...sources][0] : undefined;
  };
  const isDrop = ({ concession }: Easing): boolean => concession.claim !== undefined;

  const groups = groupsOf(blamed).map((group) => ({
    group,
    offers: easingsOf(group.toSorted(bySizeOfEasing)),
  }));
  const drops = groups.flatMap(({ offers }) => offers.filter(isDrop));
  const together = easingsOf(located(remedy));
  // Some of the changes would give no plan.
  const wholeRemedy = together.length === remedy.length ? together : [];
  const reasons = groups.map(({ group, offers }) => ({
    source: sourceOf(group),
    sentence: sentenceFor(group, words, wording),
    isGroup: group.length > 1,
    easings: offers.filter((offer) => !isDrop(offer)),
    cannotMendAlone: group.every((limit) => limit.cannotMendAlone),
  }));

  const isSettled =
    !!conflict && blamed.every((limit) => limit.relaxTo !== undefined || limit.cannotMendAlone);

  function summary(): string {
    if (!conflict && !suspects) return text.notFound;
    if (blamed.length === 0) return backgroundFault(problem, wording.language);
    if (!conflict) return text.suspects;
    return smallDose ? describeDose(problem, smallDose, wording) : text.conflict(blamed.length);
  }

  function advice(): string | undefined {
    const offers = sumOf(reasons, ({ easings }) => easings.length);
    if (offers > 0) return offers === 1 ? text.onlyOne : text.anyOne;
    if (reasons.length === 0) return undefined;
    if (drops.length > 0) return text.onlyAClaim;
    if (wholeRemedy.length === 0 && reasons.some(({ source }) => source === 'law') && isSettled)
      return text.onlyTheLaw;
    if (reasons.every((reason) => reason.cannotMendAlone)) return text.noneAlone(blamed.length);
    return wholeRemedy.length > 0 ? undefined : text.noneFound;
  }

  return {
    isPartial: !isSettled,
    summary: summary(),
    reasons,
    advice: advice(),
    remedy: wholeRemedy.toSorted((a, b) => Number(isDrop(a)) - Number(isDrop(b))),
    drops,
  };
}

function easingOf(
  limit: SetLimit,
  value: number,
  concession: Concession,
  words: LimitWording,
): Easing {
  return {
    path: limit.path,
    value,
    name: words.fullName(limit),
    from: words.amount(limit, limit.value),
    to: words.offer(limit, value),
    action: words.easing(limit, value),
    wine: 'receiver' in limit ? limit.receiver.id : undefined,
    concession,
  };
}

function bySizeOfEasing(a: Blamed, b: Blamed): number {
  const size = ({ value, relaxTo = value }: Blamed): number => Math.abs(relaxTo - value);
  return size(a) - size(b);
}

function tankOf(limit: Limit): string[] {
  if ('base' in limit) return [limit.base.id];
  return 'source' in limit ? [limit.source] : [];
}

const tanksOf = (limits: readonly Limit[]): string[] => [...new Set(limits.flatMap(tankOf))];

/** The stock of many tanks goes together, and so do the many tanks that one blend is denied. */
function groupsOf(limits: readonly Blamed[]): Group[] {
  const withStock = new Set(tanksOf(limits.filter(({ kind }) => kind === 'stock')));
  const groups = Map.groupBy(limits, (limit) => {
    if ('receiver' in limit) return excludesSource(limit) ? limit.receiver : limit;
    const isStock = 'base' in limit && limit.kind !== 'minUse' && withStock.has(limit.base.id);
    return isStock ? 'stock' : limit;
  });
  return [...groups.values()].flatMap((group): Group[] => {
    const [first, ...rest] = group;
    const isMany = first && tanksOf(group).length >= FEWEST_GROUPED;
    return isMany ? [[first, ...rest]] : group.map((limit) => [limit]);
  });
}

function sentenceFor(group: Group, words: LimitWording, wording: Wording): string {
  const [first] = group;
  if (group.length === 1) return words.sentence(first);
  const { language } = wording;
  const tanks = shortList(tanksOf(group), language);
  if ('receiver' in first) return textsFor(language).limits.excluded(first.receiver.id, tanks);
  const litres = sumOf(group, (limit) => (limit.kind === 'stock' ? pumpable(limit.base) : 0));
  return textsFor(language).account.stock(tanks, wording.volume(litres));
}

function shortList(names: readonly string[], language: Language): string {
  return formatsFor(language).list(names, MOST_NAMED);
}

/** "Rosé needs 67 to 133 L from T2, but the pump moves 200 L at least." */
function describeDose(
  { minTransfer }: Problem,
  { from, to, least, most }: NonNullable<Explanation['smallDose']>,
  { language, volume, volumeUnit }: Wording,
): string {
  const ends = most - least >= WIDE_DOSE ? [Math.ceil(least), Math.floor(most)] : [least, most];
  const [low = '', high = ''] = ends.map(volume);
  const text = textsFor(language).account;
  const dose = low === high ? low : text.range(low.slice(0, -volumeUnit.length).trim(), high);
  return text.smallDose(to, dose, from, volume(minTransfer));
}

/** What leaves no plan even when every limit is lifted. */
function backgroundFault(problem: Problem, language: Language): string {
  const text = textsFor(language).account;
  const stranded = problem.targets
    .filter((target) => target.volume.min > 0 && basesReaching(problem, target).length === 0)
    .map(({ id }) => id);
  if (stranded.length > 0) return text.noSource(shortList(stranded, language), stranded.length);
  const inPlace = receiversOf(problem).flatMap(({ receiver: { id, sources = {} } }) =>
    Object.entries(sources).flatMap(([tank, rule]) => (rule.inPlace ? text.madeIn(id, tank) : [])),
  );
  return inPlace.length > 0 ? text.inPlace(shortList(inPlace, language)) : text.noLimit;
}
