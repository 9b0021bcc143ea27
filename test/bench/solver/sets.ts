import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, normalize } from 'node:path';
import { readProblem } from '../../../src/domain/problem/parse.ts';
import type { Problem } from '../../../src/domain/problem/schema.ts';
import { cellarProblem, type CellarShape } from '../../support/problems.ts';

export interface ProblemSet {
  readonly title: string;
  /** An entry of several problems is shown by its medians. */
  readonly entries: { name: string; problems: Problem[] }[];
}

const SEEDS = [1, 2, 3];

/** One set for each folder. All is read at once, so that a bad file is refused before any solving. */
export function setsAt(paths: string[]): ProblemSet[] {
  const files = new Set(paths.flatMap(problemFilesAt));
  return [...Map.groupBy(files, (file) => dirname(file))].map(([title, members]) => ({
    title,
    entries: members.map((file) => ({
      name: basename(file, '.json'),
      problems: [readProblem(readFileSync(file), file)],
    })),
  }));
}

function problemFilesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [normalize(path)];
  const names = readdirSync(path).filter((name) => name.endsWith('.json'));
  if (names.length === 0) throw new Error(`${path} holds no .json file`);
  return names
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((name) => join(path, name));
}

function withFixedVolumes(problem: Problem): Problem {
  const targets = problem.targets.map((target) => ({
    ...target,
    // The generator's recipes can always make the least volume.
    volume: { min: target.volume.min, max: target.volume.min, weight: 1 },
  }));
  return { ...problem, targets };
}

export function estateSet(): ProblemSet {
  const kinds: Record<string, (seed: number) => Problem> = {
    '4x15': (seed) => cellarProblem({ seed, wines: 4, tanks: 15 }),
    '4x15-rules': (seed) => cellarProblem({ seed, wines: 4, tanks: 15, rules: true }),
    '5x20-fixed': (seed) => withFixedVolumes(cellarProblem({ seed, wines: 5, tanks: 20 })),
    '6x30-cost': (seed) =>
      cellarProblem({ seed, wines: 6, tanks: 30, objective: 'cost', rules: true }),
  };
  const entries = Object.entries(kinds).flatMap(([kind, make]) =>
    SEEDS.map((seed) => ({ name: `${kind}-${seed}`, problems: [make(seed)] })),
  );
  return { title: 'Fictional estates, wines x tanks', entries };
}

/** Each series varies one size of a cellar of 4 wines, 20 tanks and 8 analytes. */
export function scalingSets(): ProblemSet[] {
  const series = (
    title: string,
    noun: string,
    sizes: number[],
    vary: (size: number) => Partial<CellarShape>,
  ) => ({
    title: `${title} (fictional; medians of ${SEEDS.length} seeds)`,
    entries: sizes.map((size) => ({
      name: `${size} ${noun}`,
      problems: SEEDS.map((seed) =>
        cellarProblem({ seed, wines: 4, tanks: 20, aromas: 7, ...vary(size) }),
      ),
    })),
  });
  return [
    series('By wines, with 20 tanks and 8 analytes', 'wines', [2, 3, 4, 6, 8], (wines) => ({
      wines,
    })),
    series('By tanks, with 4 wines and 8 analytes', 'tanks', [10, 20, 40, 80, 160], (tanks) => ({
      tanks,
    })),
    series('By analytes, with 4 wines and 20 tanks', 'analytes', [2, 4, 8, 16, 32], (count) => ({
      aromas: count - 1,
    })),
  ];
}
