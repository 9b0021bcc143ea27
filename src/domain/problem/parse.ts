import { z } from 'zod';
import { excerptOf } from '../failures/excerpt.ts';
import { OWNER_LISTS, type Place } from '../failures/problem.ts';
import { inconsistenciesOf, type Fault } from './consistency.ts';
import { decodeText, invalidProblem, lineOf, parseJson } from './json.ts';
import { pointerTo, type Path } from './pointer.ts';
import { problemShape, type Problem } from './schema.ts';
import { shapeFault } from './shape-faults.ts';

/** Reads a problem file, or throws a `Refusal` that names the file, the place and the cause. */
export function readProblem(bytes: Uint8Array, file: string): Problem {
  const text = decodeText(bytes, file);
  return parseProblem(parseJson(text, file), file, text);
}

/** As `readProblem`, for a value. Its `text`, if there is one, gives faults their line. */
export function parseProblem(value: unknown, file: string, text?: string): Problem {
  const refuse = ({ path, cause }: Fault): never => {
    const line = text === undefined ? undefined : lineOf(text, path);
    throw invalidProblem(file, cause, {
      line,
      owner: ownerOf(value, path),
      pointer: pointerTo(path.map((key) => excerptOf(String(key)))),
    });
  };
  const shaped = problemShape.safeParse(value, { reportInput: true });
  if (!shaped.success) return refuse(shapeFault(shaped.error.issues));
  for (const fault of inconsistenciesOf(shaped.data)) refuse(fault);
  return shaped.data;
}

/** A whole, consistent problem as an argument of a handler. */
export const problemSchema = problemShape.refine(
  (problem) => inconsistenciesOf(problem).next().done,
  'The problem contradicts itself',
);

const identified = z.object({ id: z.string() });

function ownerOf(value: unknown, [field, index]: Path): Place['owner'] {
  const list = OWNER_LISTS.find((name) => name === field);
  if (!list || typeof index !== 'number') return undefined;
  // The path came from this value, so the list is there.
  const entry = (value as Record<string, unknown[] | undefined>)[list]?.[index];
  const id = identified.safeParse(entry).data?.id;
  return id ? { list, id: excerptOf(id) } : undefined;
}
