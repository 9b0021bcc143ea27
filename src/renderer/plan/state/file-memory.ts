import { z } from 'zod';
import { problemSchema } from '../../../domain/problem/parse.ts';
import type { Problem } from '../../../domain/problem/schema.ts';
import { keptTransfersSchema } from '../../../domain/scenario/kept-transfers.ts';
import { isUnsteered, steeringSchema } from '../../../domain/scenario/steering.ts';
import { readStored, store } from '../../client/stored.ts';

// A file's work is stored apart from its problem, which may be too large to store: opening the
// same file again then still brings the adjustments back.
const WORK = 'file.work.';
const PROBLEM = 'file.problem.';

const workSchema = z.object({
  title: z.string(),
  steering: steeringSchema,
  lastPlan: keptTransfersSchema,
});
export type FileWork = z.output<typeof workSchema>;

interface RememberedFile extends FileWork {
  readonly key: string;
}

/** The same for the same problem, whatever its file is called. */
export async function keyOfProblem(problem: Problem): Promise<string> {
  const bytes = new TextEncoder().encode(JSON.stringify(problem));
  const digest = new Uint32Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (word) => word.toString(36)).join('-');
}

export function recallWork(key: string): FileWork | undefined {
  return readStored(localStorage, WORK + key, workSchema);
}

export function recallProblem(key: string): Problem | undefined {
  return readStored(localStorage, PROBLEM + key, problemSchema);
}

const hasProblem = (key: string): boolean => Object.hasOwn(localStorage, PROBLEM + key);

/** Says whether there was room for it all. */
export function rememberFile(key: string, problem: Problem, work: FileWork): boolean {
  return (
    store(localStorage, WORK + key, work) &&
    (hasProblem(key) || store(localStorage, PROBLEM + key, problem))
  );
}

export function forgetFile(key: string): void {
  localStorage.removeItem(WORK + key);
  localStorage.removeItem(PROBLEM + key);
}

function storedFiles(): RememberedFile[] {
  return Object.keys(localStorage).flatMap((name) => {
    const key = name.slice(WORK.length);
    const work = name.startsWith(WORK) && recallWork(key);
    return work ? { key, ...work } : [];
  });
}

/** Those that hold some work of the user's, and can be opened from here. */
export function adjustedFiles(): RememberedFile[] {
  return storedFiles()
    .filter(({ key, steering }) => hasProblem(key) && !isUnsteered(steering))
    .sort((a, b) => a.title.localeCompare(b.title));
}

export function forgetUnadjustedFiles(): void {
  for (const { key, steering } of storedFiles()) if (isUnsteered(steering)) forgetFile(key);
}
