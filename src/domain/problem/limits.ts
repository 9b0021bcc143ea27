import { lookUp } from '../collections.ts';
import { keysOf, type Path, pointerTo } from './pointer.ts';
import { type Base, PRICE, type Problem, type ShareRule, type Target } from './schema.ts';
import { sourcesOf } from './sources.ts';

type Subject =
  | { readonly kind: 'minTransfer' | 'volumeStep' }
  | { readonly kind: 'stock' | 'heel' | 'minUse'; readonly base: Base }
  | { readonly kind: 'volume' | 'maxSources'; readonly target: Target }
  | { readonly kind: 'spec'; readonly target: Target; readonly analyte: string }
  | { readonly kind: 'ratio'; readonly target: Target; readonly ratio: Target['ratios'][number] }
  | { readonly kind: 'share'; readonly target: Target; readonly rule: ShareRule }
  | { readonly kind: 'sourceShare' | 'sourceVolume'; readonly target: Target; readonly base: Base };

/** A place in a problem where a number can limit the plans. */
export type Limit = Subject & {
  /** A JSON Pointer. */
  readonly path: string;
  /** A `min` is eased by lowering it, and a `max` by raising it. */
  readonly side: 'min' | 'max';
  /** `undefined` where the problem sets none. */
  readonly value: number | undefined;
};

export type SetLimit = Limit & { readonly value: number };

const SIDES = ['min', 'max'] as const;

/** Every place for a limit, whether the problem uses it or not. */
function* placesIn(problem: Problem): Generator<Limit, void> {
  yield place(['minTransfer'], 'min', problem.minTransfer, { kind: 'minTransfer' });
  yield place(['volumeStep'], 'min', problem.volumeStep, { kind: 'volumeStep' });
  for (const index of problem.targets.keys()) yield* placesInWine(problem, index);
  for (const [index, base] of problem.bases.entries()) {
    yield place(['bases', index, 'minUse'], 'min', base.minUse, { kind: 'minUse', base });
    yield place(['bases', index, 'heel'], 'min', base.heel, { kind: 'heel', base });
    yield place(['bases', index, 'volume'], 'max', base.volume, { kind: 'stock', base });
  }
}

function* placesInWine(problem: Problem, index: number): Generator<Limit, void> {
  const target = problem.targets[index];
  if (!target) return;
  const at = (...keys: Path): Path => ['targets', index, ...keys];
  for (const side of SIDES) {
    yield place(at('volume', side), side, target.volume[side], { kind: 'volume', target });
  }
  for (const analyte of [...problem.analytes.map(({ id }) => id), PRICE]) {
    for (const side of SIDES) {
      const value = lookUp(target.specs, analyte)?.[side];
      yield place(at('specs', analyte, side), side, value, { kind: 'spec', target, analyte });
    }
  }
  for (const side of SIDES) {
    for (const [position, ratio] of target.ratios.entries()) {
      yield place(at('ratios', position, side), side, ratio[side], {
        kind: 'ratio',
        target,
        ratio,
      });
    }
    for (const [position, rule] of target.shares.entries()) {
      yield place(at('shares', position, side), side, rule[side], { kind: 'share', target, rule });
    }
  }
  yield place(at('maxSources'), 'max', target.maxSources, { kind: 'maxSources', target });
  for (const { base, rule } of sourcesOf(problem, target)) {
    for (const side of SIDES) {
      for (const quantity of ['Share', 'Volume'] as const) {
        const field = `${side}${quantity}` as const;
        const subject = { kind: `source${quantity}`, target, base } as const;
        yield place(at('sources', base.id, field), side, rule[field], subject);
      }
    }
  }
}

function place(path: Path, side: Limit['side'], value: Limit['value'], subject: Subject): Limit {
  return { ...subject, path: pointerTo(path), side, value };
}

/** The limits that the problem sets: the pump's, each wine's, then each tank's. */
export function limitsOf(problem: Problem): SetLimit[] {
  const isIdle = ({ kind, side, value }: Limit): boolean =>
    side === 'min' && value === 0 && kind !== 'spec' && kind !== 'ratio';
  return placesIn(problem)
    .filter((limit): limit is SetLimit => limit.value !== undefined && !isIdle(limit))
    .toArray();
}

/** The limit at a pointer, which the problem need not set; `undefined` if none can be there. */
export function limitAt(problem: Problem, pointer: string): Limit | undefined {
  const [list, index] = keysOf(pointer);
  const places = list === 'targets' ? placesInWine(problem, Number(index)) : placesIn(problem);
  return places.find(({ path }) => path === pointer);
}

/** A copy with one limit set, or removed by `undefined`. It may leave a minimum over a maximum. */
export function withLimit(problem: Problem, pointer: string, value: number | undefined): Problem {
  const keys = keysOf(pointer);
  const [, index = '', field, name = ''] = keys;
  const target = problem.targets[Number(index)];
  let prepared: unknown = problem;
  if (field === 'specs' && !lookUp(target?.specs, name)) {
    prepared = replaced(problem, keys.slice(0, 4), { weight: 1 });
  } else if (field === 'sources' && !target?.sources) {
    const everyBase = Object.fromEntries(problem.bases.map(({ id }) => [id, {}]));
    prepared = replaced(problem, keys.slice(0, 3), everyBase);
  }
  return replaced(prepared, keys, value) as Problem;
}

function replaced(holder: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const fields = holder as Record<string, unknown>;
  const inner = replaced(lookUp(fields, key), rest, value);
  if (Array.isArray(holder)) return holder.with(Number(key), inner);
  if (inner !== undefined) return { ...fields, [key]: inner };
  return Object.fromEntries(Object.entries(fields).filter(([name]) => name !== key));
}
