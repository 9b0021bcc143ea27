import { expect, it } from 'vitest';
import { endlessProblem } from '../../../e2e/problems.ts';
import { casePath } from '../../../support/hosts.ts';
import { fileOf, ON_A_TERMINAL, run, start } from './command.ts';

const TIGHTEN = casePath('tighten');
const limit = (target, analyte, side = 'max') => [
  '--target',
  target,
  '--analyte',
  analyte,
  '--side',
  side,
];

it.each(['highs', 'js'])('prints both values as JSON alone, with --lp %s', async (engine) => {
  const args = ['limits', TIGHTEN, ...limit('W1', 'alcohol'), '--json', '--lp', engine];
  const { code, stdout } = await run(args);
  expect([code, JSON.parse(stdout)]).toEqual([0, { feasible: 12.6, sameError: 13.5 }]);
});

it('answers in words, of a limit that the file does not set', async () => {
  const { stdout } = await run(['limits', TIGHTEN, ...limit('W1', 'alcohol', 'min')]);
  expect(stdout.split('\n')).toEqual([
    'W1 · Alcohol, minimum',
    '  In the file: none',
    '  Without a worse plan: 13.5',
    '  As far as possible: 14',
    '',
  ]);
});

it.each([
  ['w1', 'alcohol', 'no wine has the id “w1” (did you mean “W1”?)'],
  ['W1', 'sugar', '“sugar” is not in the list of analytes'],
  ['W1', 'price', '/bases/0/price: the value of “price” is missing'],
])('refuses %s and %s, naming the file', async (target, analyte, cause) => {
  const { code, stdout, stderr } = await run([
    'limits',
    TIGHTEN,
    ...limit(target, analyte),
    '--json',
  ]);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toContain(TIGHTEN);
  expect(stderr).toContain(cause);
});

it('exits with 1 when no value gives a plan', async () => {
  const file = fileOf({
    format: 1,
    analytes: [{ id: 'ph' }],
    bases: [{ id: 'T1', volume: 10, analysis: { ph: 3 } }],
    targets: [{ id: 'W1', volume: { min: 100, max: 100 } }],
  });
  const { code, stdout, stderr } = await run(['limits', file, ...limit('W1', 'ph'), '--json']);
  expect([code, JSON.parse(stdout)]).toEqual([1, { feasible: null, sameError: null }]);
  expect(stderr).toContain('No plan was found');
});

it.each(['Ctrl-C', 'the time limit'])('gives no unproved value after %s', async (cause) => {
  const seconds = cause === 'Ctrl-C' ? '1000' : '0.5';
  const file = fileOf(JSON.parse(endlessProblem().text));
  const args = ['limits', file, ...limit('W1', 'aroma 0'), '--json', '--time-limit', seconds];
  const { child, output, ended } = start(args, { nodeOptions: ON_A_TERMINAL });
  if (cause === 'Ctrl-C') {
    await expect.poll(() => output.stderr).toContain('Ctrl-C stops');
    child.kill('SIGINT');
  }
  expect(JSON.parse((await ended).stdout).sameError).toBeNull();
});

it('says why `solve` has no plan, and what gives one', async () => {
  const file = casePath('pump-blocks');
  const [words, json] = await Promise.all([run(['solve', file]), run(['solve', file, '--json'])]);
  const printed = words.stdout.replace(/\s+/g, ' ');
  expect(words.code).toBe(1);
  expect(printed).toContain('W1 needs 67 to 133 L from T2, but the pump moves 200 L at least.');
  expect(printed).toContain('W1 · Alcohol, maximum 12.4 → 12.6');
  expect(JSON.parse(json.stdout).conflict.map(({ path, relaxTo }) => [path, relaxTo])).toEqual([
    ['/minTransfer', 133.3],
    ['/targets/0/volume/max', 1500],
    ['/targets/0/specs/alcohol/min', 12],
    ['/targets/0/specs/alcohol/max', 12.6],
  ]);
});
