import { sumOf } from '../collections.ts';
import type { Cause } from '../failures/problem.ts';
import { excerptOf } from './excerpt.ts';
import type { Path } from './pointer.ts';
import { type Base, PRICE, type Problem, PROBLEM_LIMITS, type Target } from './schema.ts';
import { levelIn, sourcesOf } from './sources.ts';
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
  if (problem.preblends?.length) yield { path: ['preblends'], cause: { code: 'preblends' } };
  yield* excessiveSize(problem);
  yield* repeatedIds(problem, ['analytes']);
  yield* repeatedIds(problem, ['bases', 'targets']);
  const reserved = problem.analytes.findIndex(({ id }) => id === PRICE);
  if (reserved >= 0) yield { path: ['analytes', reserved, 'id'], cause: { code: 'reservedId' } };

  const analytes = new Set(problem.analytes.map(({ id }) => id));
  const bases = new Set(problem.bases.map(({ id }) => id));
  const limitable = new Set([...analytes, PRICE]);
  for (const [index, base] of problem.bases.entries()) {
    yield* baseFaults(problem, base, ['bases', index], analytes);
  }
  for (const [index, target] of problem.targets.entries()) {
    yield* limitFaults(problem, target, ['targets', index], limitable);
    yield* sourceFaults(target, ['targets', index, 'sources'], bases);
    yield* missingValues(problem, target);
  }
  yield* inPlaceFaults(problem);
}

function* excessiveSize(problem: Problem): Faults {
  const coefficients = sumOf(problem.targets, ({ sources, specs, ratios, shares }) => {
    const rules = Object.values(sources ?? {});
    const shareRules = rules.filter((rule) => (rule.minShare ?? rule.maxShare) !== undefined);
    const limits = Object.keys(specs).length + ratios.length + shares.length + shareRules.length;
    return (sources ? rules.length : problem.bases.length) * (limits + 1);
  });
  const limit = PROBLEM_LIMITS.coefficients;
  if (coefficients > limit) yield { path: [], cause: { code: 'tooComplex', params: { limit } } };
}

function* repeatedIds(problem: Problem, lists: ('analytes' | 'bases' | 'targets')[]): Faults {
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

function* limitFaults(problem: Problem, target: Target, path: Path, analytes: Set<string>): Faults {
  yield* crossed(target.volume, [...path, 'volume'], 'min', 'max');
  if (problem.objective === 'profile' && target.volume.min === 0) {
    yield { path: [...path, 'volume', 'min'], cause: { code: 'needsMinimumVolume' } };
  }
  for (const [name, spec] of Object.entries(target.specs)) {
    yield* unknownName('unknownAnalyte', name, [...path, 'specs', name], analytes);
    yield* crossed(spec, [...path, 'specs', name], 'min', 'max');
  }
  for (const [index, ratio] of target.ratios.entries()) {
    const place = [...path, 'ratios', index];
    for (const term of ['numerator', 'denominator'] as const) {
      yield* unknownName('unknownAnalyte', ratio[term], [...place, term], analytes);
    }
    yield* crossed(ratio, place, 'min', 'max');
  }
  for (const [index, rule] of target.shares.entries()) {
    yield* crossed(rule, [...path, 'shares', index], 'min', 'max');
  }
}

function* sourceFaults(target: Target, path: Path, bases: Set<string>): Faults {
  for (const [id, rule] of Object.entries(target.sources ?? {})) {
    yield* unknownName('unknownSource', id, [...path, id], bases);
    yield* crossed(rule, [...path, id], 'minShare', 'maxShare');
    yield* crossed(rule, [...path, id], 'minVolume', 'maxVolume');
  }
}

function* missingValues(problem: Problem, target: Target): Faults {
  const denominators = new Set(target.ratios.map((ratio) => ratio.denominator));
  const numerators = target.ratios.map((ratio) => ratio.numerator);
  const named = new Set([...Object.keys(target.specs), ...numerators, ...denominators]);
  for (const { base } of sourcesOf(problem, target)) {
    for (const analyte of named) {
      const level = levelIn(base, analyte);
      if (level !== undefined && (level > 0 || !denominators.has(analyte))) continue;
      const field = analyte === PRICE ? [PRICE] : ['analysis', analyte];
      yield {
        path: ['bases', problem.bases.indexOf(base), ...field],
        cause: {
          code: level === undefined ? 'missingValue' : 'denominatorNotPositive',
          params: { analyte, wine: target.id },
        },
      };
    }
  }
}

function* inPlaceFaults(problem: Problem): Faults {
  const wineInBase = new Map<string, string>();
  for (const [index, target] of problem.targets.entries()) {
    const inPlace = Object.entries(target.sources ?? {}).filter(([, rule]) => rule.inPlace);
    for (const [position, [id]] of inPlace.entries()) {
      const path = ['targets', index, 'sources', id, 'inPlace'];
      const wine = wineInBase.get(id);
      if (position > 0) yield { path, cause: { code: 'secondInPlaceSource' } };
      if (wine) yield { path, cause: { code: 'secondInPlaceWine', params: { wine } } };
      wineInBase.set(id, target.id);
    }
  }
}
