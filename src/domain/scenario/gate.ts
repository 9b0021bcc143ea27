import type { Base, Preblend, Problem, Receiver, SourceRule, Target } from '../problem/schema.ts';
import { sourceRule, sourceRulesOf, sourcesOf } from '../problem/sources.ts';
import { analytesNamedBy, type Clash, isCostless, isForced, lacks } from './leave-out.ts';
import { PREBLEND_CHANGES } from './preblends.ts';

/** A wine may not draw on a pre-blend, because of these tanks that the pre-blend may hold. */
export interface Barred {
  readonly wine: string;
  readonly preblend: string;
  readonly tanks: readonly string[];
}

export interface Gating {
  /** The file's or the book's own problem. */
  readonly original: Problem;
  readonly lockedWines: ReadonlySet<string>;
  readonly baseBlends: readonly string[];
  /** The wines that the base blends are for. */
  readonly served: ReadonlySet<string>;
}

const isClosed = (rule: SourceRule | undefined): boolean =>
  !rule || rule.maxVolume === 0 || rule.maxShare === 0;

const capOf = ({ maxVolume = Infinity, maxShare = 1 }: SourceRule = {}): number[] => [
  maxVolume,
  maxShare,
];

const isTighter = (rule?: SourceRule, than?: SourceRule): boolean =>
  capOf(rule).some((cap, index) => cap < (capOf(than)[index] ?? Infinity));

const isMeasuredFor = (blend: Receiver, base: Base): boolean =>
  analytesNamedBy(blend).every((analyte) => !lacks(blend, base, analyte));

const admits = (wine: Target, base: Base): boolean =>
  sourceRule(wine, base.id) !== undefined && isMeasuredFor(wine, base);

/** A cap on a tank counts only what is pumped straight from it, so a pre-blend would get round it. */
export const takesFreely = (wine: Target, base: Base): boolean =>
  admits(wine, base) && !isTighter(sourceRule(wine, base.id));

/** The tanks that may end up in a pre-blend. */
export function tanksHeldBy(problem: Problem, preblend: Preblend): Base[] {
  return sourcesOf(problem, preblend)
    .filter(({ rule }) => !isClosed(rule))
    .map(({ base }) => base)
    .filter((base) => isMeasuredFor(preblend, base) && !isCostless(problem, base));
}

function keeping<Blend extends Receiver>(
  problem: Problem,
  blend: Blend,
  isKept: (source: string, rule: SourceRule) => boolean,
): Blend {
  const all = sourceRulesOf(problem, blend);
  const kept = all.filter(([source, rule]) => isKept(source, rule));
  return kept.length === all.length ? blend : { ...blend, sources: Object.fromEntries(kept) };
}

/**
 * Makes each wine's rules on tanks hold through the pre-blends. A pre-blend of the file keeps the
 * file's meaning, in which those rules are on direct draws: only the user's own hold through it.
 */
export function gatePreblends(
  problem: Problem,
  gating: Gating,
): { problem: Problem; barred: Barred[] } | Clash {
  if (problem.preblends.length === 0) return { problem, barred: [] };
  const preblends = problem.preblends.map((preblend) => narrow(problem, preblend, gating));
  const held = preblends.map((preblend) => ({ preblend, bases: tanksHeldBy(problem, preblend) }));
  if (held.some(({ preblend, bases }) => gating.baseBlends.includes(preblend.id) && !bases[0])) {
    return { objection: { code: 'noCommonTank' }, parts: [PREBLEND_CHANGES] };
  }

  const barred: Barred[] = [];
  const targets: Target[] = [];
  for (const [index, wine] of problem.targets.entries()) {
    const own = held.flatMap(({ preblend, bases }) => {
      if (!isOffered(wine, preblend.id, gating)) return [];
      const tanks = bases.filter((base) => !passes(wine, preblend, base, gating));
      return tanks.length > 0 ? { preblend: preblend.id, tanks: tanks.map(({ id }) => id) } : [];
    });
    const isOfBaseBlends = gating.served.has(wine.id) && !gating.lockedWines.has(wine.id);
    const isOpen = (source: string): boolean =>
      isOffered(wine, source, gating) &&
      !own.some(({ preblend }) => preblend === source) &&
      (!isOfBaseBlends || gating.baseBlends.includes(source));
    const [source] =
      sourceRulesOf(problem, wine).find(([id, rule]) => isForced(rule) && !isOpen(id)) ?? [];
    if (source !== undefined) {
      const rule = ['targets', index, 'sources', source];
      const parts = [PREBLEND_CHANGES, [...rule, 'minVolume'], [...rule, 'minShare']];
      return { objection: { code: 'sourceBarred', wine: wine.id, source }, parts };
    }
    barred.push(...own.map((bar) => ({ wine: wine.id, ...bar })));
    targets.push(keeping(problem, wine, isOpen));
  }
  return { problem: { ...problem, preblends, targets }, barred };
}

const isOffered = (wine: Target, source: string, { baseBlends, served }: Gating): boolean =>
  sourceRule(wine, source) !== undefined && (served.has(wine.id) || !baseBlends.includes(source));

const isOfFile = ({ id }: Preblend, { original }: Gating): boolean =>
  original.preblends.some((preblend) => preblend.id === id);

function passes(wine: Target, preblend: Preblend, base: Base, gating: Gating): boolean {
  // A lock caps every tank, and fixes the pre-blends that the wine draws on as well.
  const isLocked = gating.lockedWines.has(wine.id);
  if (!isOfFile(preblend, gating)) return isLocked ? admits(wine, base) : takesFreely(wine, base);
  const ordered = gating.original.targets.find(({ id }) => id === wine.id);
  return isLocked || !isTighter(sourceRule(wine, base.id), ordered && sourceRule(ordered, base.id));
}

/**
 * A base blend keeps the tanks that suit all its wines. Any other drops a closed tank that some
 * wine does not admit, since the format asks for the values of all that it lists.
 */
function narrow(problem: Problem, preblend: Preblend, gating: Gating): Preblend {
  if (isOfFile(preblend, gating)) return preblend;
  const isBaseBlend = gating.baseBlends.includes(preblend.id);
  const takers = problem.targets.filter(
    (wine) => isOffered(wine, preblend.id, gating) && !isClosed(sourceRule(wine, preblend.id)),
  );
  const isUnfit = (base: Base, rule: SourceRule): boolean =>
    isClosed(rule)
      ? !problem.targets.every((wine) => admits(wine, base))
      : isBaseBlend &&
        !isForced(rule) &&
        !takers.every((wine) => passes(wine, preblend, base, gating));
  const unfit = sourcesOf(problem, preblend).filter(({ base, rule }) => isUnfit(base, rule));
  const ids = new Set(unfit.map(({ base }) => base.id));
  return keeping(problem, preblend, (source) => !ids.has(source));
}
