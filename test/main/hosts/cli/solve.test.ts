import { execFileSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { assess } from '../../../../src/domain/plan/assess.ts';
import { parseProblem } from '../../../../src/domain/problem/parse.ts';
import { bestPlan, casePath, hoseLoss, scratchFolder } from '../../../support/hosts.ts';
import { pdfText } from '../../../support/pdf.ts';
import { fileOf, ON_A_TERMINAL, run, start } from './command.ts';

const SOLVABLE = casePath('hose-loss');

/** Plans are easy to find, but with three tanks of sixty for each wine a proof is far off. */
function endlessProblem() {
  const times = (length, make) => Array.from({ length }, (_, index) => make(index));
  const ids = times(12, (index) => `a${index}`);
  const each = (make) => Object.fromEntries(ids.map((id, index) => [id, make(index)]));
  return {
    format: 1,
    analytes: ids.map((id) => ({ id })),
    bases: times(60, (base) => ({
      id: `T${base}`,
      volume: 1500,
      analysis: each((analyte) => 10 + 8 * Math.sin((base + 1) ** 2 * (analyte + 1))),
    })),
    targets: times(10, (wine) => ({
      id: `W${wine}`,
      volume: { min: 1000, max: 1000 },
      maxSources: 3,
      specs: each((analyte) => ({ desired: 10 + Math.cos(wine * analyte) })),
    })),
  };
}

describe('a plan', () => {
  it.each(['highs', 'js'])('is printed as JSON alone, with --lp %s', async (engine) => {
    const { code, stdout } = await run(['solve', SOLVABLE, '--json', '--lp', engine]);
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      objective: expect.closeTo(bestPlan.objective, 0),
      transfers: bestPlan.transfers.map(({ volume }) => ({ volume: expect.closeTo(volume, 1) })),
      wines: [{ id: 'W1', costPerLitre: expect.closeTo(2.1) }],
      tanks: [{ id: 'T1', left: expect.closeTo(20, 1) }, { id: 'T2' }],
    });
  });

  it.each([
    ['en', /Best possible[^]*W1: 1,000\sL, 2\.10 per litre[^]*T1 +470\sL +47%[^]*T2.*1,460\sL/],
    ['fr', /Le meilleur possible[^]*W1\s: 1\s000\sL, 2,10 le litre[^]*Reste en cuve/],
  ])('is readable in %s', async (language, expected) => {
    expect((await run(['solve', SOLVABLE, '--lang', language])).stdout).toMatch(expected);
  });

  it('is written as a transfer sheet', async () => {
    const cwd = scratchFolder();
    const { code, stdout } = await run(['solve', SOLVABLE, '--json', '--pdf', 'a.pdf'], { cwd });
    expect([code, JSON.parse(stdout).status]).toEqual([0, 'optimal']);
    expect(readdirSync(cwd)).toEqual(['a.pdf']);
    expect(pdfText(readFileSync(join(cwd, 'a.pdf')))).toMatch(/T1.*470/);
  });

  it('that does not exist gives exit code 1 and no sheet', async () => {
    const cwd = scratchFolder();
    const args = ['solve', casePath('pump-blocks'), '--json', '--pdf', 'a.pdf'];
    const { code, stdout, stderr } = await run(args, { cwd });
    expect([code, JSON.parse(stdout).status]).toEqual([1, 'infeasible']);
    expect(stderr).toContain('a.pdf was not written');
    expect(readdirSync(cwd)).toEqual([]);
  });

  it('is printed on Ctrl-C, even when pressed twice', async () => {
    const problem = endlessProblem();
    // The status line tells when there is a plan.
    const args = ['solve', fileOf(problem), '--json', '--time-limit', '1000'];
    const { child, output, ended } = start(args, { nodeOptions: ON_A_TERMINAL });
    await expect.poll(() => output.stderr).toMatch(/Meets every|Within/);
    child.kill('SIGINT');
    child.kill('SIGINT');
    const { code, stdout } = await ended;
    const { status, transfers } = JSON.parse(stdout);
    expect([code, status]).toEqual([0, 'feasible']);
    expect(assess(parseProblem(problem, ''), transfers).accepted).toBe(true);
  });

  it('is printed when the solver is killed, with a word about it', async () => {
    const problem = endlessProblem();
    const args = ['solve', fileOf(problem), '--json', '--time-limit', '1000'];
    const { child, output, ended } = start(args, { nodeOptions: ON_A_TERMINAL });
    await expect.poll(() => output.stderr).toMatch(/Meets every|Within/);
    process.kill(Number(execFileSync('pgrep', ['-P', String(child.pid)])), 'SIGKILL');
    const { code, stdout, stderr } = await ended;
    const { status, transfers } = JSON.parse(stdout);
    expect([code, status]).toEqual([0, 'feasible']);
    expect(stderr).toContain('stopped unexpectedly');
    expect(assess(parseProblem(problem, ''), transfers).accepted).toBe(true);
  });

  it('may be cut off by its reader', async () => {
    const { child, ended } = start(['solve', SOLVABLE]);
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 0, stderr: '' });
  });
});

describe('control characters', () => {
  const id = 'W\u001b[2J\u009b\r\n\u202e';
  const problem = { ...hoseLoss, name: id, targets: [{ ...hoseLoss.targets[0], id }] };
  const rawControls = (text) => text.replaceAll('\n', '').match(/[\p{Cc}\u202e]/gu);

  it.each([
    ['a plan', () => [fileOf(problem)]],
    ['a fault', () => [fileOf({ ...problem, [id]: 1 })]],
    ['a file name', () => [id]],
    ['a usage error', () => [SOLVABLE, '--lp', id]],
  ])('are escaped in %s', async (_where, args) => {
    const { stdout, stderr } = await run(['solve', ...args()]);
    expect(stdout + stderr).toContain('W\\u001b[2J');
    expect(rawControls(stdout + stderr)).toBeNull();
  });

  it('are escaped in JSON, which still holds them', async () => {
    const { stdout } = await run(['solve', fileOf(problem), '--json']);
    expect(rawControls(stdout)).toBeNull();
    expect(JSON.parse(stdout).wines[0].id).toBe(id);
  });
});

describe('bad input', () => {
  it.each([
    ['', /Usage/],
    ['blend', /unknown command/],
    ['solve', /missing required argument/],
    ['solve good.json --jsno', /unknown option/],
    ['solve good.json --lp cplex', /highs, js/],
    ['solve good.json --time-limit 0', /above 0/],
    ['solve good.json --time-limit 5min', /above 0/],
    ['serve --port 70000', /up to 65535/],
    ['solve absent.json', /absent\.json cannot be read: there is no such file/],
    ['solve absent.json --lang fr', /Impossible de lire absent\.json/],
    ['solve .', /it is a folder/],
    ['solve /dev/zero', /not an ordinary file/],
    ['solve huge.json', /huge\.json: the file is larger than 20 MB/],
    ['solve misspelt.json --json', /misspelt\.json.*“T1”.*unknown field “hele”/],
    ['solve good.json --pdf absent/a.pdf', /its folder does not exist/],
    ['solve good.json --pdf .', /it is a folder/],
    ['solve good.json --pdf ./good.json', /it is the file being read/],
  ])('in `assemblage %s` exits with 2 and says why', async (line, cause) => {
    const cwd = scratchFolder();
    const good = readFileSync(SOLVABLE, 'utf8');
    copyFileSync(SOLVABLE, join(cwd, 'good.json'));
    writeFileSync(join(cwd, 'misspelt.json'), good.replace('heel', 'hele'));
    writeFileSync(join(cwd, 'huge.json'), '');
    truncateSync(join(cwd, 'huge.json'), 30e6);

    const { code, stdout, stderr } = await run(line.split(' ').filter(Boolean), { cwd });
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(readFileSync(join(cwd, 'good.json'), 'utf8')).toBe(good);
  });
});
