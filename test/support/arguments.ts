import fc from 'fast-check';
import { z } from 'zod';
import { INHERITED_NAMES } from './fuzzing.ts';

const TEXTS = [
  'C01',
  'alcohol',
  'Merlot',
  'price',
  '',
  ' ',
  '-',
  '\u0301',
  '\ud83c',
  '\0',
  "'; --",
  ...INHERITED_NAMES,
];
const DAYS = ['2026-03-20', '2026-12-01', '2027-01-15', '0000-01-01', '9999-12-31'];
const ODD_VALUES = [
  undefined,
  null,
  true,
  NaN,
  Infinity,
  -1,
  0,
  0.5,
  1e-320,
  1e9,
  1e300,
  [],
  {},
  [[]],
  ...TEXTS,
];

function numbersOf({ type, minimum, maximum, exclusiveMinimum }) {
  const [least, most] = [minimum ?? exclusiveMinimum ?? -1e300, maximum ?? 1e300];
  const usual = [1, 1, 2, 3, 12, 2025, 100_000, ...(type === 'integer' ? [] : [0.05, 0.5])];
  const fitting = [...usual, ...usual, 0, least, most].filter((n) => n >= least && n <= most);
  return fc.constantFrom(...fitting);
}

function valuesOf(shape, known) {
  const choices = shape.anyOf ?? shape.oneOf;
  if (choices) return fc.oneof(...choices.map((choice) => valuesOf(choice, known)));
  if (shape.enum ?? 'const' in shape) return fc.constantFrom(...(shape.enum ?? [shape.const]));
  switch (shape.type) {
    case 'object': {
      const fields = Object.entries(shape.properties ?? {}).map(([key, field]) => [
        key,
        known[key] ?? valuesOf(field, known),
      ]);
      return fc.record(Object.fromEntries(fields), {
        requiredKeys: shape.required ?? [],
        noNullPrototype: true,
      });
    }
    case 'array':
      if (shape.prefixItems)
        return fc.tuple(...shape.prefixItems.map((item) => valuesOf(item, known)));
      return fc.array(valuesOf(shape.items, known), { minLength: shape.minItems, maxLength: 2 });
    case 'string':
      if (shape.format === 'date') return fc.constantFrom(...DAYS);
      return fc.constantFrom(...TEXTS, 'x'.repeat(Math.min(shape.maxLength ?? 1000, 1000)));
    case 'integer':
    case 'number':
      return numbersOf(shape);
    case 'boolean':
      return fc.boolean();
    default:
      return fc.constant(shape.type === 'null' ? null : undefined);
  }
}

const isContainer = (value) => typeof value === 'object' && value && !(value instanceof Uint8Array);

/** A copy with `odd` at the end of a walk that takes these turns. */
function replaced(value, [turn, ...turns], odd) {
  const keys = isContainer(value) ? Object.keys(value) : [];
  if (turn === undefined || keys.length === 0) return odd;
  const key = keys[turn % keys.length];
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [key]: replaced(value[key], turns, odd),
  });
}

/**
 * Arguments of a schema's shape, half of them with an odd value somewhere. `known` gives, by the
 * name of their field, the values that cannot be made up from a shape.
 */
export function argumentsOf(schema, known) {
  const shape = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  const turns = fc.array(fc.nat(999), { minLength: 1, maxLength: 12, size: 'max' });
  const change = fc.option(fc.tuple(turns, fc.constantFrom(...ODD_VALUES)), { freq: 2 });
  return fc.noBias(
    fc
      .tuple(valuesOf(shape, known), change)
      .map(([value, odd]) => (odd ? replaced(value, ...odd) : value)),
  );
}
