import fc from 'fast-check';
import { expect } from 'vitest';
import { describeFailure } from '../../src/domain/failures/failure.ts';
import { IS_QUICK } from './quick.ts';

/** `FUZZ=100` makes a hundred times as many runs, and `FUZZ_SEED` other ones. */
export const fuzzing = (seed, runs) => ({
  seed: seed + Number(process.env.FUZZ_SEED ?? 0),
  numRuns: Math.ceil(runs * Number(process.env.FUZZ ?? (IS_QUICK ? 0.4 : 1))),
});

/** Names that a plain object already answers to. */
export const INHERITED_NAMES = ['__proto__', 'constructor', 'toString', 'hasOwnProperty'];

/** A text in which a few stretches are replaced by pieces, or by other stretches of it. */
export function mangled(text, pieces) {
  const place = fc.nat(text.length);
  const stretch = fc.tuple(place, fc.nat(40)).map(([at, length]) => text.slice(at, at + length));
  const piece = fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 4 }, stretch);
  return fc
    .array(fc.tuple(fc.noBias(place), fc.nat(12), piece), { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce(
        (before, [at, cut, put]) => before.slice(0, at) + put + before.slice(at + cut),
        text,
      ),
    );
}

/** A failure that was foreseen, and is worded in both languages with none of its parts missing. */
export function expectClear(failure) {
  expect(failure.code, JSON.stringify(failure)).not.toBe('unexpected');
  for (const language of ['en', 'fr']) {
    expect(describeFailure(failure, language)).not.toMatch(
      /^$|(?<!received )\b(undefined|NaN)\b|\[object /,
    );
  }
}
