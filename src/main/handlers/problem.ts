import { z } from 'zod';
import { problemSchema, readProblem } from '../../domain/problem/parse.ts';
import { bytesSchema, feature, handler } from './handler.ts';
import type { SaveFile } from './saving.ts';

export const problemHandlers = feature(({ saveFile }: { saveFile: SaveFile }) => ({
  'problem.read': handler(
    z.strictObject({
      name: z.string(),
      bytes: bytesSchema,
    }),
    ({ name, bytes }) => readProblem(bytes, name),
  ),

  'problem.save': handler(
    z.strictObject({ name: z.string(), problem: problemSchema }),
    ({ name, problem }) => {
      const bytes = new TextEncoder().encode(`${JSON.stringify(problem, null, 2)}\n`);
      return saveFile({ name: `${name.replace(/\.json$/i, '')}.json`, bytes });
    },
  ),
}));
