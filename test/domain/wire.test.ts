import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decode, encode } from '../../src/domain/wire.ts';

it('gives back what it was given, on one line', () => {
  const leaf = fc.oneof(
    fc.uint8Array(),
    fc.string({ unit: fc.constantFrom('\0', 'b', 'n', 's', '\n', 'Ż') }),
    fc.double().filter((number) => !Object.is(number, -0)),
  );
  const value = fc.dictionary(fc.string(), fc.oneof(leaf, fc.array(leaf)));
  const roundTrip = fc.property(value, (original) => {
    expect(encode(original)).not.toContain('\n');
    expect(decode(encode(original))).toEqual(original);
  });
  fc.assert(roundTrip, { seed: 1 });
});

it('carries a large Node buffer as bytes', () => {
  const bytes = Buffer.alloc(500_000, 'wine');
  expect(bytes.equals(decode(encode({ bytes })).bytes)).toBe(true);
});

it('reads through a proxy, and keeps a key named __proto__', () => {
  const state = new Proxy(JSON.parse('{"__proto__":{"maxShare":0.5}}'), {});
  expect(Object.entries(decode(encode(state)))).toEqual([['__proto__', { maxShare: 0.5 }]]);
});
