import { lookUp } from '../collections.ts';
import { keysOf } from './pointer.ts';
import type { Problem } from './schema.ts';
import { isTarget, sourceRulesOf } from './sources.ts';
import { blendAt } from './subjects.ts';

/** A copy with one limit set, or removed by `undefined`. It may leave a minimum over a maximum. */
export function withLimit(problem: Problem, pointer: string, value: number | undefined): Problem {
  const keys = keysOf(pointer);
  const [, , field, name = ''] = keys;
  const { receiver } = blendAt(problem, pointer) ?? {};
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

function replaced(holder: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const fields = holder as Record<string, unknown>;
  const inner = replaced(lookUp(fields, key), rest, value);
  if (Array.isArray(holder)) return holder.with(Number(key), inner);
  if (inner !== undefined) return { ...fields, [key]: inner };
  return Object.fromEntries(Object.entries(fields).filter(([name]) => name !== key));
}
