import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeFailure, Refusal } from '../../../src/domain/failures/failure.ts';
import { parseProblem, problemSchema, readProblem } from '../../../src/domain/problem/parse.ts';
import { PROBLEM_LIMITS } from '../../../src/domain/problem/schema.ts';

const sample = () => ({
  format: 1,
  name: 'Cuvée',
  analytes: [{ id: 'alcohol', unit: '% vol' }, { id: 'acidity' }],
  bases: [
    {
      id: 'T1',
      volume: 1000,
      price: 2,
      analysis: { alcohol: 13, acidity: 5 },
      composition: [{ variety: 'Syrah', vintage: 2025, share: 1 }],
    },
    { id: 'T2', volume: 500, price: 1, analysis: { alcohol: 11, acidity: 6 } },
  ],
  targets: [
    {
      id: 'W1',
      volume: { min: 100, desired: 800, max: 900 },
      specs: { alcohol: { min: 12, desired: 12.5, max: 13 } },
      ratios: [{ numerator: 'alcohol', denominator: 'acidity', max: 3 }],
      shares: [{ vintage: [2025], min: 0.5 }],
      sources: { T1: {}, T2: { maxShare: 0.4 } },
    },
  ],
});

/** The sample with the value at each JSON Pointer replaced; `undefined` removes it. */
function edited(edits) {
  const file = sample();
  for (const [pointer, value] of Object.entries(edits)) {
    const keys = pointer.split('/').slice(1);
    const last = keys.pop();
    keys.reduce((parent, key) => parent[key], file)[last] = value;
  }
  return JSON.stringify(file, null, 2);
}

const read = (content) => readProblem(Buffer.from(content), 'blend.json');

function failureOf(content) {
  try {
    read(content);
  } catch (error) {
    if (error instanceof Refusal) return error.failure;
    throw error;
  }
  throw new Error('The file was accepted');
}

const messageOf = (content, language = 'en') => describeFailure(failureOf(content), language);
const many = (length, make) => Array.from({ length }, (_, index) => make(index));

describe('a good file', () => {
  test('gets its defaults, and is then a problem file itself', () => {
    const problem = read(edited({}));
    expect(problem).toMatchObject({ objective: 'profile', minTransfer: 0, volumeStep: 0 });
    expect(problem.bases[1]).toMatchObject({ heel: 0, minUse: 0, composition: [] });
    expect(problem.targets[0]).toMatchObject({ importance: 1, specs: { alcohol: { weight: 1 } } });
    expect(read(JSON.stringify(problem))).toEqual(problem);
  });

  const marked = `\ufeff${edited({})}`;
  test.each([
    ['UTF-8 with a byte-order mark', marked],
    ['UTF-16, little-endian', Buffer.from(marked, 'utf16le')],
    ['UTF-16, big-endian', Buffer.from(marked, 'utf16le').swap16()],
    ['Windows line ends', edited({}).replaceAll('\n', '\r\n')],
  ])('reads the same in %s', (_, content) => {
    expect(read(content)).toEqual(read(edited({})));
  });

  test.each(['__proto__', 'constructor', 'toString'])('may use %s as an id', (id) => {
    const problem = read(edited({}).replaceAll('"alcohol"', `"${id}"`).replaceAll('T2', id));
    expect(Object.entries(problem.bases[0].analysis)).toContainEqual([id, 13]);
    expect(Object.entries(problem.targets[0].sources)).toContainEqual([id, { maxShare: 0.4 }]);
    const unmeasured = edited({ '/bases/0/analysis': { acidity: 5 } });
    expect(messageOf(unmeasured.replaceAll('"alcohol"', `"${id}"`))).toContain('is missing');
  });

  test('needs no analysis of a base that no wine may draw from', () => {
    expect(read(edited({ '/bases/2': { id: 'T3', volume: 1 } })).bases).toHaveLength(3);
  });

  test('may have shares that were rounded up', () => {
    const thirds = many(3, (vintage) => ({ vintage, share: 0.333334 }));
    expect(read(edited({ '/bases/0/composition': thirds })).bases[0].composition).toEqual(thirds);
  });
});

describe('a file that is not JSON', () => {
  test.each([
    ['emptyFile', ' \n', undefined, undefined],
    ['tooLarge', Buffer.alloc(PROBLEM_LIMITS.megabytes * 1e6 + 1, ' '), undefined, undefined],
    ['notUnicode', Buffer.from(edited({}), 'latin1'), undefined, undefined],
    ['notUnicode', Buffer.from('{}', 'utf16le'), undefined, undefined],
    ['syntax', '{\n  "format": 1,\n}', 3, 1],
    ['syntax', '// note\n{}', 1, 1],
    ['syntax', '{ "volume": NaN }', 1, 13],
    ['syntax', '{} {}', 1, 4],
    ['unclosedText', '{\n"name": "Rosé,\n"format": 1 }', 2, 9],
    ['badEscape', '{ "name": "C:\\cellar" }', 1, 11],
    ['cutShort', '{ "bases": [', 1, 13],
    ['repeatedField', '{ "a": { "min": 1 },\n"b": { "min": 1, "m\\u0069n": 2 } }', 2, 18],
    ['tooDeep', '['.repeat(100_000) + ']'.repeat(100_000), 1, 17],
    ['tooDeep', '{"a":'.repeat(100_000), 1, 81],
  ])('is refused as %s (case %#)', (code, content, line, column) => {
    const failure = failureOf(content);
    expect(failure.params.cause.code).toBe(code);
    expect(failure.params.place).toEqual({ line, column });
    expect(describeFailure(failure, 'fr')).not.toBe(describeFailure(failure, 'en'));
  });
});

describe('a value that is wrong', () => {
  const W = '/targets/0';
  const inPlace = { inPlace: true };
  test.each([
    ['unknownField', '/bases/1/heal', 5, 'T2'],
    ['missingField', '/bases/1/volume', undefined, 'T2'],
    ['missingField', '/format', undefined],
    ['wrongKind', '/bases/0/volume', '1000', 'T1'],
    ['wrongKind', '/bases/0/analysis', [], 'T1'],
    ['wrongKind', '/bases/0/analysis/alcohol', null, 'T1'],
    ['wrongKind', `${W}/shares/0/vintage`, 2024.5, 'W1'],
    ['wrongKind', `${W}/shares/0/vintage/0`, '2025', 'W1'],
    ['wrongKind', '/bases/1', 7],
    ['notOneOf', '/objective', 'price'],
    ['notOneOf', '/format', 2],
    ['atLeast', '/bases/0/heel', -1, 'T1'],
    ['atLeast', `${W}/specs/alcohol/desired`, 1e-320, 'W1'],
    ['above', `${W}/specs/alcohol/desired`, 0, 'W1'],
    ['atMost', `${W}/shares/0/min`, 85, 'W1'],
    ['atMost', '/bases/0/volume', 1e300, 'T1'],
    ['empty', '/targets', []],
    ['empty', `${W}/shares/0/vintage`, [], 'W1'],
    ['empty', '/bases/0/id', ''],
    ['tooLong', '/name', 'x'.repeat(1001)],
    ['tooMany', '/analytes', many(501, (id) => ({ id: `A${id}` }))],
    ['repeatedId', '/analytes/1/id', 'alcohol', 'alcohol'],
    ['repeatedId', `${W}/id`, 'T1', 'T1'],
    ['reservedId', '/analytes/1/id', 'price', 'price'],
    ['unknownAnalyte', '/bases/0/analysis/sugar', 2, 'T1'],
    ['unknownAnalyte', `${W}/specs/sugar`, {}, 'W1'],
    ['unknownAnalyte', `${W}/ratios/0/numerator`, 'sugar', 'W1'],
    ['unknownSource', `${W}/sources/T9`, {}, 'W1'],
    ['crossed', '/bases/0/minUse', 1001, 'T1'],
    ['crossed', `${W}/volume/min`, 901, 'W1'],
    ['crossed', `${W}/specs/alcohol/min`, 14, 'W1'],
    ['crossed', `${W}/ratios/0/min`, 4, 'W1'],
    ['crossed', `${W}/sources/T2/minShare`, 0.5, 'W1'],
    ['sharesOverOne', '/bases/0/composition', [{ share: 0.7 }, { share: 0.4 }], 'T1'],
    ['needsMinimumVolume', `${W}/volume/min`, 0, 'W1'],
    ['missingValue', '/bases/1/analysis/acidity', undefined, 'T2'],
    ['missingValue', '/bases/1/price', undefined, 'T2', { [`${W}/specs/price`]: { max: 2 } }],
    ['missingPrice', '/bases/1/price', undefined, 'T2', { '/objective': 'cost' }],
    ['denominatorNotPositive', '/bases/1/analysis/acidity', 0, 'T2'],
    [
      'secondInPlaceSource',
      `${W}/sources/T2/inPlace`,
      true,
      'W1',
      { [`${W}/sources/T1`]: inPlace },
    ],
    [
      'secondInPlaceWine',
      '/targets/1/sources/T1/inPlace',
      true,
      'W2',
      {
        [`${W}/sources/T1`]: inPlace,
        '/targets/1': { id: 'W2', volume: { min: 1, max: 2 }, sources: { T1: {} } },
      },
    ],
    ['repeatedId', '/preblends/0/id', 'T1', 'T1', { '/preblends': [{}] }],
    ['unknownField', '/preblends/0/volume', 1, 'P', { '/preblends': [{ id: 'P' }] }],
    [
      'nestedPreblend',
      '/preblends/0/sources/P',
      {},
      'P',
      { '/preblends': [{ id: 'P', sources: {} }] },
    ],
    [
      'inPreblend',
      `${W}/sources/P/inPlace`,
      true,
      'W1',
      { '/preblends': [{ id: 'P' }], [`${W}/sources/P`]: {} },
    ],
  ])('is refused as %s at %s', (code, pointer, value, owner = undefined, otherEdits = {}) => {
    const failure = failureOf(edited({ ...otherEdits, [pointer]: value }));
    const { cause, place } = failure.params;
    expect([cause.code, place.pointer, place.owner?.id]).toEqual([code, pointer, owner]);
    for (const language of ['en', 'fr']) {
      expect(describeFailure(failure, language)).toMatch(/^blend\.json, .+: (?!.*undefined).+\.$/);
    }
  });

  test('is told with its file, line, owner, place and cause, in each language', () => {
    const text = edited({ '/bases/1/heal': 5 });
    const line = text.split('\n').findIndex((row) => row.includes('heal')) + 1;
    expect(messageOf(text)).toBe(
      `blend.json, line ${line}, base “T2”, /bases/1/heal: unknown field “heal” (did you mean “heel”?).`,
    );
    expect(messageOf(text, 'fr').replaceAll('\u00a0', ' ')).toBe(
      `blend.json, ligne ${line}, vin de base « T2 », /bases/1/heal : champ inconnu « heal » (vouliez-vous dire « heel » ?).`,
    );
    expect(failureOf(text.replaceAll('\n', '\r')).params.place.line).toBe(line);
  });

  test('has the line of its object when it is missing', () => {
    const text = '{ "format": 1,\n"bases": [\n{ "id": "T1" }] }';
    expect(failureOf(text).params.place).toMatchObject({ line: 3, pointer: '/bases/0/volume' });
  });

  test('is blamed on a misspelt name before the field that is then missing', () => {
    const text = edited({ '/bases/0/volume': undefined, '/bases/0/Volume': 5 });
    expect(messageOf(text)).toContain('unknown field “Volume” (did you mean “volume”?)');
  });

  test('gets no suggestion from the fields of another kind of object', () => {
    expect(messageOf(edited({ '/targets/0/minVolume': 5 }))).not.toContain('did you mean');
  });

  test('is refused when it overflows', () => {
    const text = edited({}).replace('1000', '1e999');
    expect(messageOf(text)).toContain('/bases/0/volume: this number is too large');
  });

  test('is refused when the field is __proto__', () => {
    expect(messageOf(edited({}).replace('"name"', '"__proto__"'))).toContain('unknown field');
  });

  test('has its place escaped as a JSON Pointer', () => {
    expect(messageOf(edited({}).replace('"alcohol": 13', '"a/b~": 13'))).toContain('/a~1b~0:');
  });
});

describe('a message', () => {
  test('shows characters that cannot be seen', () => {
    expect(messageOf(edited({ '/na\u001b[2J\nme': 1 }))).toContain('“na\\u001b[2J\\u000ame”');
    expect(messageOf('{"format":\u00a01}')).toContain('“\\u00a01”');
  });

  test('stays short and well formed when a name is endless', () => {
    const message = messageOf(edited({ [`/bases/0/analysis/a${'🍇'.repeat(50_000)}`]: 1 }));
    expect(message.length).toBeLessThan(300);
    expect(message).toContain('🍇…');
  });
});

describe('an absurd file', () => {
  test('is refused when the solver’s matrix would be too large', () => {
    const bases = many(2001, (id) => ({ id: `T${id}`, volume: 1 }));
    const targets = many(500, (id) => ({ id: `W${id}`, volume: { min: 1, max: 1 } }));
    const text = JSON.stringify({ format: 1, bases, targets });
    expect(failureOf(text).params.cause.code).toBe('tooComplex');
  });

  test('is refused at its first fault, however many follow', () => {
    const analysis = Object.fromEntries(many(200_000, (id) => [`A${id}`, '']));
    const file = { ...sample(), bases: [{ id: 'T1', volume: 1, analysis }] };
    expect(() => parseProblem(file, 'blend.json')).toThrow('/analysis/A0: expected a number');
  });
});

test('a handler’s argument must be consistent as well as well shaped', () => {
  expect(problemSchema.safeParse(sample()).success).toBe(true);
  expect(problemSchema.safeParse(JSON.parse(edited({ '/bases/1/id': 'T1' }))).success).toBe(false);
});

describe('a damaged file gives a problem or a refusal, never another error', () => {
  const settings = { seed: 20260309, numRuns: 1500 };
  const expectProblemOrRefusal = (content) => {
    try {
      const problem = read(content);
      expect(parseProblem(problem, 'again.json')).toEqual(problem);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      expect(describeFailure(error.failure, 'fr')).toMatch(/^blend\.json.*: .+\.$/s);
    }
  };

  test('with any value in any place', () => {
    const pointersIn = (value) =>
      Object.entries(typeof value === 'object' ? value : {}).flatMap(([key, inner]) => [
        `/${key}`,
        ...pointersIn(inner).map((rest) => `/${key}${rest}`),
      ]);
    const values = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(undefined, 0, -1, 1e17, 'price', 'T1', '__proto__', [], {}, [[]], [{}]),
    );
    fc.assert(
      fc.property(fc.constantFrom(...pointersIn(sample())), values, (pointer, value) =>
        expectProblemOrRefusal(edited({ [pointer]: value })),
      ),
      settings,
    );
  });

  test('with any bytes in place of others', () => {
    const bytes = Buffer.from(JSON.stringify(sample()));
    const patches = fc.oneof(
      fc.uint8Array({ maxLength: 3 }),
      fc.string({ unit: fc.constantFrom(...'{}[]",:\\-.e09 \n\f\u2028\ufeff'), maxLength: 3 }),
    );
    fc.assert(
      fc.property(fc.nat(bytes.length), fc.nat(4), patches, (start, length, patch) => {
        const parts = [
          bytes.subarray(0, start),
          Buffer.from(patch),
          bytes.subarray(start + length),
        ];
        expectProblemOrRefusal(Buffer.concat(parts));
      }),
      settings,
    );
  });
});
