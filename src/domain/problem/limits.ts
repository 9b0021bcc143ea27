import { lookUp } from '../collections.ts';
import { keysOf, type Path, pointerTo } from './pointer.ts';
import { type Base, PRICE, type Problem, type Receiver, type ShareRule } from './schema.ts';
import { isTarget, receiversOf, sourceRulesOf } from './sources.ts';

type Subject =
  | { readonly kind: 'minTransfer' | 'volumeStep' }
  | { readonly kind: 'stock' | 'heel' | 'minUse'; readonly base: Base }
  | ({ readonly receiver: Receiver } & OnABlend);

type OnABlend =
  | { readonly kind: 'volume' | 'capacity' | 'maxSources' }
  | { readonly kind: 'spec'; readonly analyte: string }
  | { readonly kind: 'ratio'; readonly ratio: Receiver['ratios'][number] }
  | { readonly kind: 'share'; readonly rule: ShareRule }
  | { readonly kind: 'sourceShare' | 'sourceVolume'; readonly source: string };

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
  for (const { receiver, path } of receiversOf(problem))
    yield* placesInBlend(problem, receiver, path);
  for (const [index, base] of problem.bases.entries()) {
    yield place(['bases', index, 'minUse'], 'min', base.minUse, { kind: 'minUse', base });
    yield place(['bases', index, 'heel'], 'min', base.heel, { kind: 'heel', base });
    yield place(['bases', index, 'volume'], 'max', base.volume, { kind: 'stock', base });
  }
}

function* placesInBlend(problem: Problem, receiver: Receiver, path: Path): Generator<Limit, void> {
  const at = (keys: Path, side: Limit['side'], value: Limit['value'], subject: OnABlend): Limit =>
    place([...path, ...keys], side, value, { ...subject, receiver });
  if (isTarget(receiver)) {
    for (const side of SIDES)
      yield at(['volume', side], side, receiver.volume[side], { kind: 'volume' });
  } else {
    yield at(['capacity'], 'max', receiver.capacity, { kind: 'capacity' });
  }
  for (const analyte of [...problem.analytes.map(({ id }) => id), PRICE]) {
    for (const side of SIDES) {
      const value = lookUp(receiver.specs, analyte)?.[side];
      yield at(['specs', analyte, side], side, value, { kind: 'spec', analyte });
    }
  }
  for (const side of SIDES) {
    for (const [index, ratio] of receiver.ratios.entries()) {
      yield at(['ratios', index, side], side, ratio[side], { kind: 'ratio', ratio });
    }
    for (const [index, rule] of receiver.shares.entries()) {
      yield at(['shares', index, side], side, rule[side], { kind: 'share', rule });
    }
  }
  yield at(['maxSources'], 'max', receiver.maxSources, { kind: 'maxSources' });
  for (const [source, rule] of sourceRulesOf(problem, receiver)) {
    for (const side of SIDES) {
      for (const quantity of ['Share', 'Volume'] as const) {
        const field = `${side}${quantity}` as const;
        yield at(['sources', source, field], side, rule[field], {
          kind: `source${quantity}`,
          source,
        });
      }
    }
  }
}

function place(path: Path, side: Limit['side'], value: Limit['value'], subject: Subject): Limit {
  return { ...subject, path: pointerTo(path), side, value };
}

/** The limits that the problem sets: the pump's, each blend's, then each tank's. */
export function limitsOf(problem: Problem): SetLimit[] {
  const isIdle = ({ kind, side, value }: Limit): boolean =>
    side === 'min' && value === 0 && kind !== 'spec' && kind !== 'ratio';
  return placesIn(problem)
    .filter((limit): limit is SetLimit => limit.value !== undefined && !isIdle(limit))
    .toArray();
}

/** The limit at a pointer, which the problem need not set; `undefined` if none can be there. */
export function limitAt(problem: Problem, pointer: string): Limit | undefined {
  const owner = ownerOf(problem, pointer);
  const places = owner ? placesInBlend(problem, owner.receiver, owner.path) : placesIn(problem);
  return places.find(({ path }) => path === pointer);
}

/** A copy with one limit set, or removed by `undefined`. It may leave a minimum over a maximum. */
export function withLimit(problem: Problem, pointer: string, value: number | undefined): Problem {
  const keys = keysOf(pointer);
  const [, , field, name = ''] = keys;
  const { receiver } = ownerOf(problem, pointer) ?? {};
  let prepared: unknown = problem;
  if (receiver && field === 'specs' && !lookUp(receiver.specs, name)) {
    prepared = replaced(problem, keys.slice(0, 4), isTarget(receiver) ? { weight: 1 } : {});
  } else if (receiver && field === 'sources' && !receiver.sources) {
    prepared = replaced(
      problem,
      keys.slice(0, 3),
      Object.fromEntries(sourceRulesOf(problem, receiver)),
    );
  }
  return replaced(prepared, keys, value) as Problem;
}

function ownerOf(
  problem: Problem,
  pointer: string,
): { receiver: Receiver; path: Path } | undefined {
  const [list, index] = keysOf(pointer);
  return receiversOf(problem).find(({ path }) => path[0] === list && String(path[1]) === index);
}

function replaced(holder: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const fields = holder as Record<string, unknown>;
  const inner = replaced(lookUp(fields, key), rest, value);
  if (Array.isArray(holder)) return holder.with(Number(key), inner);
  if (inner !== undefined) return { ...fields, [key]: inner };
  return Object.fromEntries(Object.entries(fields).filter(([name]) => name !== key));
}
