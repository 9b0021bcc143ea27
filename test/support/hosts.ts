import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { readProblem } from '../../src/domain/problem/parse.ts';

export const ROOT = join(import.meta.dirname, '../..');

export const casePath = (name) => join(ROOT, 'test/fixtures/cases', `${name}.json`);

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'assemblage-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The folder of a copy of the build, for a test to damage. Its `node_modules` is a link. */
export function copyOfBuild() {
  const folder = scratchFolder();
  for (const name of ['bin', 'dist', 'package.json']) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

/** A small problem, with plans worked out by hand. */
export const hoseLoss = readProblem(readFileSync(casePath('hose-loss')), 'hose-loss.json');

const planOf = (status, objective, volumes) => ({
  status,
  objective,
  bound: 2100,
  seconds: 0,
  nodes: 1,
  transfers: Object.entries(volumes).map(([from, volume]) => ({ from, to: 'W1', volume })),
});

export const bestPlan = planOf('optimal', 2100, { T1: 470, T2: 530 });
export const dearPlan = planOf('feasible', 3030, { T2: 1000 });
export const overdrawnPlan = planOf('feasible', 1010, { T1: 1000 });
