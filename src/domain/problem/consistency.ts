import { sumOf } from '../collections.ts';
import { excerptOf } from '../failures/excerpt.ts';
import type { Cause, OWNER_LISTS } from '../failures/problem.ts';
import type { Path } from './pointer.ts';
import {
  PRICE,
  PROBLEM_LIMITS,
  type Base,
  type Problem,
  type Receiver,
  type Target,
} from './schema.ts';
import { countCoefficients, countComparisons, countRoutes } from './size.ts';
import { basesReaching, isTarget, levelIn, receiversOf } from './sources.ts';
import { suggest } from './spelling.ts';

export interface Fault {
  readonly path: Path;
  readonly cause: Cause;
}

type Faults = Generator<Fault, void>;

/** Room for shares that were rounded to six decimals. */
const SHARE_ROUNDING = 1e-6;

/** The contradictions and dangling names of a well-shaped problem, found one by one. */
export function* inconsistenciesOf(problem: Problem): Faults {
  yield* excessiveSize(problem);
  yield* repeatedIds(problem, ['analytes']);
  yield* repeatedIds(problem, ['bases', 'preblends', 'targets']);
  const reserved = problem.analytes.findIndex(({ id }) => id === PRICE);
  if (reserved >= 0) yield { path: ['analytes', reserved, 'id'], cause: { code: 'reservedId' } };

  const analytes = new Set(problem.analytes.map(({ id }) => id));
  const bases = new Set(problem.bases.map(({ id }) => id));
  const preblends = new Set(problem.preblends.map(({ id }) => id));
  const limitable = new Set([...analytes, PRICE]);
  for (const [index, base] of problem.bases.entries()) {
    yield* baseFaults(problem, base, ['bases', index], analytes);
  }
  for (const { receiver, path } of receiversOf(problem)) {
    if (isTarget(receiver)) yield* volumeFaults(problem, receiver, [...path, 'volume']);
    yield* limitFaults(receiver, path, limitable);
    yield* sourceFaults(receiver, [...path, 'sources'], bases, preblends);
    yield* missingValues(problem, receiver);
  }
  yield* inPlaceFaults(problem);
}

const MEASURES = [
  ['routes', countRoutes],
  ['coefficients', countCoefficients],
  ['comparisons', countComparisons],
] as const;

function* excessiveSize(problem: Problem): Faults {
  for (const [what, count] of MEASURES) {
    const limit = PROBLEM_LIMITS[what];
    if (count(problem) <= limit) continue;
    yield { path: [], cause: { code: 'tooComplex', params: { what, limit } } };
  }
}

function* repeatedIds(problem: Problem, lists: (typeof OWNER_LISTS)[number][]): Faults {
  const seen = new Set<string>();
  for (const list of lists) {
    for (const [index, { id }] of problem[list].entries()) {
      if (seen.has(id)) {
        yield { path: [list, index, 'id'], cause: { code: 'repeatedId', params: { id } } };
      }
      seen.add(id);
    }
  }
}

function* crossed<Key extends string>(
  fields: Partial<Record<NoInfer<Key>, number>>,
  path: Path,
  low: Key,
  high: Key,
): Faults {
  const lowValue = fields[low] ?? -Infinity;
  const highValue = fields[high] ?? Infinity;
  if (lowValue > highValue) {
    const params = { low, high, lowValue, highValue };
    yield { path: [...path, low], cause: { code: 'crossed', params } };
  }
}

function* unknownName(
  code: 'unknownAnalyte' | 'unknownSource',
  name: string,
  path: Path,
  known: ReadonlySet<string>,
): Faults {
  if (known.has(name)) return;
  const shown = excerptOf(name);
  yield { path, cause: { code, params: { name: shown, suggestion: suggest(shown, [...known]) } } };
}

function* baseFaults(problem: Problem, base: Base, path: Path, analytes: Set<string>): Faults {
  yield* crossed(base, path, 'minUse', 'volume');
  for (const name of Object.keys(base.analysis)) {
    yield* unknownName('unknownAnalyte', name, [...path, 'analysis', name], analytes);
  }
  const total = sumOf(base.composition, (part) => part.share);
  if (total > 1 + SHARE_ROUNDING * base.composition.length) {
    yield { path: [...path, 'composition'], cause: { code: 'sharesOverOne', params: { total } } };
  }
  if (problem.objective === 'cost' && base.price === undefined) {
    yield { path: [...path, 'price'], cause: { code: 'missingPrice' } };
  }
}

function* volumeFaults(problem: Problem, { volume }: Target, path: Path): Faults {
  yield* crossed(volume, path, 'min', 'max');
  if (problem.objective === 'profile' && volume.min === 0) {
    yield { path: [...path, 'min'], cause: { code: 'needsMinimumVolume' } };
  }
}

function* limitFaults(receiver: Receiver, path: Path, analytes: Set<string>): Faults {
  for (const [name, spec] of Object.entries(receiver.specs)) {
    yield* unknownName('unknownAnalyte', name, [...path, 'specs', name], analytes);
    yield* crossed(spec, [...path, 'specs', name], 'min', 'max');
  }
  for (const [index, ratio] of receiver.ratios.entries()) {
    const place = [...path, 'ratios', index];
    for (const term of ['numerator', 'denominator'] as const) {
      yield* unknownName('unknownAnalyte', ratio[term], [...place, term], analytes);
    }
    yield* crossed(ratio, place, 'min', 'max');
  }
  for (const [index, rule] of receiver.shares.entries()) {
    yield* crossed(rule, [...path, 'shares', index], 'min', 'max');
  }
}

function* sourceFaults(
  receiver: Receiver,
  path: Path,
  bases: Set<string>,
  preblends: Set<string>,
): Faults {
  for (const [id, rule] of Object.entries(receiver.sources ?? {})) {
    if (!preblends.has(id)) yield* unknownName('unknownSource', id, [...path, id], bases);
    else if (!isTarget(receiver)) yield { path: [...path, id], cause: { code: 'nestedPreblend' } };
    else if (rule.inPlace) yield { path: [...path, id, 'inPlace'], cause: { code: 'inPreblend' } };
    yield* crossed(rule, [...path, id], 'minShare', 'maxShare');
    yield* crossed(rule, [...path, id], 'minVolume', 'maxVolume');
  }
}

function* missingValues(problem: Problem, receiver: Receiver): Faults {
  const denominators = new Set(receiver.ratios.map((ratio) => ratio.denominator));
  const numerators = receiver.ratios.map((ratio) => ratio.numerator);
  const named = new Set([...Object.keys(receiver.specs), ...numerators, ...denominators]);
  for (const base of basesReaching(problem, receiver)) {
    for (const analyte of named) {
      const level = levelIn(base, analyte);
      if (level !== undefined && (level > 0 || !denominators.has(analyte))) continue;
      const field = analyte === PRICE ? [PRICE] : ['analysis', analyte];
      yield {
        path: ['bases', problem.bases.indexOf(base), ...field],
        cause: {
          code: level === undefined ? 'missingValue' : 'denominatorNotPositive',
          params: { analyte, wine: receiver.id },
        },
      };
    }
  }
}

function* inPlaceFaults(problem: Problem): Faults {
  const wineInBase = new Map<string, string>();
  for (const { receiver, path: place } of receiversOf(problem)) {
    const inPlace = Object.entries(receiver.sources ?? {}).filter(([, rule]) => rule.inPlace);
    for (const [position, [id]] of inPlace.entries()) {
      const path = [...place, 'sources', id, 'inPlace'];
      const wine = wineInBase.get(id);
      if (position > 0) yield { path, cause: { code: 'secondInPlaceSource' } };
      if (wine) yield { path, cause: { code: 'secondInPlaceWine', params: { wine } } };
      wineInBase.set(id, receiver.id);
    }
  }
}
