import { lookUp } from '../collections.ts';
import type { Planning } from '../planning/planning.ts';
import type { Base, Problem, Target } from '../problem/schema.ts';
import { convertUnit } from '../units.ts';
import { CELLAR_RULES } from './address.ts';
import { referencesOf, type ReferenceIndex } from './references.ts';
import type { Seen } from './scenario.ts';
import { signatureOf } from './signature.ts';

interface Move {
  /** `null` for a value that was, or is, unknown. */
  readonly from: number | null;
  readonly to: number | null;
}

/** One way in which the book has changed under a scenario. Levels are in today's units. */
export type Drift =
  | ({ readonly kind: 'cellarRule'; readonly rule: (typeof CELLAR_RULES)[number] } & Move)
  | { readonly kind: 'tankCame' | 'tankGone' | 'composition'; readonly name: string }
  | { readonly kind: 'orderCame' | 'orderGone' | 'orderChanged'; readonly name: string }
  | ({ readonly kind: 'volume' | 'heel' | 'price'; readonly name: string } & Move)
  | ({ readonly kind: 'level'; readonly name: string; readonly analyte: string } & Move);

/** Converts a level of the former problem into today's unit. */
type Convert = (analyte: string, level: number | undefined) => number | undefined;

/** What differs, between two problems of the book, that can change a plan. A new name cannot. */
export function driftBetween(before: Planning & Pick<Seen, 'signatures'>, now: Planning): Drift[] {
  const [was, is] = [before.problem, now.problem];
  const unitIn = (problem: Problem, analyte: string): string =>
    problem.analytes.find(({ id }) => id === analyte)?.unit ?? '';
  const convert: Convert = (analyte, level) =>
    level && (convertUnit(level, unitIn(was, analyte), unitIn(is, analyte)) ?? level);

  const signatures = new Map(was.bases.map((base, index) => [base, before.signatures?.[index]]));
  const [old, current] = [referencesOf(before), referencesOf(now)];
  const orders = match(was.targets, old.wines, is.targets, current.wines);
  const tanks = match(was.bases, old.tanks, is.bases, current.tanks);
  return [
    ...orders.came.map((name) => ({ kind: 'orderCame', name }) as const),
    ...orders.gone.map((name) => ({ kind: 'orderGone', name }) as const),
    ...orders.pairs
      .filter(([a, b]) => demandOf(a, convert) !== demandOf(b, (_, level) => level))
      .map(([, { id }]) => ({ kind: 'orderChanged', name: id }) as const),
    ...tanks.came.map((name) => ({ kind: 'tankCame', name }) as const),
    ...tanks.gone.map((name) => ({ kind: 'tankGone', name }) as const),
    ...tanks.pairs.flatMap(([a, b]) => tankDrift(a, b, convert, signatures.get(a))),
    ...CELLAR_RULES.flatMap((rule) =>
      moved(was[rule], is[rule]).map((move) => ({ kind: 'cellarRule', rule, ...move }) as const),
    ),
  ];
}

function match<Entry extends { id: string }>(
  before: readonly Entry[],
  oldRegister: ReferenceIndex,
  now: readonly Entry[],
  register: ReferenceIndex,
): { came: string[]; gone: string[]; pairs: [Entry, Entry][] } {
  const byCurrentId = Map.groupBy(before, ({ id }) => register.idOf(oldRegister.referenceTo(id)));
  return {
    came: now.flatMap(({ id }) => (byCurrentId.has(id) ? [] : id)),
    gone: byCurrentId.get(undefined)?.map(({ id }) => id) ?? [],
    pairs: now.flatMap(
      (entry) => byCurrentId.get(entry.id)?.map((old): [Entry, Entry] => [old, entry]) ?? [],
    ),
  };
}

const SIGNATURE_NOISE = 1e-10;

/** Leaves out the noise of a conversion of units. */
const rounded = (value: number): number => Number(value.toPrecision(9));

function fingerprint(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) => {
    if (typeof part === 'number') return rounded(part);
    if (typeof part !== 'object' || part === null || Array.isArray(part)) return part;
    return Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

function moved(from: number | undefined, to: number | undefined): Move[] {
  if (from === to) return [];
  const move = { from: from ?? null, to: to ?? null };
  return fingerprint(move.from) === fingerprint(move.to) ? [] : [move];
}

/** Its sources are left out: they follow from the tanks, whose changes are told. */
function demandOf(target: Target, convert: Convert): string {
  const specs = Object.entries(target.specs).map(([analyte, { min, desired, max, weight }]) => {
    const levels = [min, desired, max].map((level) => convert(analyte, level));
    return [analyte, [...levels, weight]] as const;
  });
  return fingerprint({ ...target, id: '', sources: null, specs: Object.fromEntries(specs) });
}

function tankDrift(
  was: Base,
  is: Base,
  convert: Convert,
  signature = signatureOf(was.composition),
): Drift[] {
  const name = is.id;
  const analytes = new Set([...Object.keys(was.analysis), ...Object.keys(is.analysis)]);
  const sameMakeUp = Math.abs(signature - signatureOf(is.composition)) < SIGNATURE_NOISE;
  return [
    ...(['volume', 'heel', 'price'] as const).flatMap((kind) =>
      moved(was[kind], is[kind]).map((move) => ({ kind, name, ...move })),
    ),
    ...(sameMakeUp ? [] : [{ kind: 'composition', name } as const]),
    ...[...analytes].flatMap((analyte) =>
      moved(convert(analyte, lookUp(was.analysis, analyte)), lookUp(is.analysis, analyte)).map(
        (move) => ({ kind: 'level', name, analyte, ...move }) as const,
      ),
    ),
  ];
}
