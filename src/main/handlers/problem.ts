import { z } from 'zod';
import { problemSchema, readProblem } from '../../domain/problem/parse.ts';
import type { SaveFile } from '../files/user-file.ts';
import { feature, handler } from './handler.ts';
import { fileName, userFileSchema } from './user-file.ts';

export const problemHandlers = feature(({ saveFile }: { saveFile: SaveFile }) => ({
  'problem.read': handler(userFileSchema, ({ name, bytes }) => readProblem(bytes, name)),

  'problem.save': handler(
    z.strictObject({ name: fileName, problem: problemSchema }),
    ({ name, problem }) => {
      const bytes = new TextEncoder().encode(`${JSON.stringify(problem, null, 2)}\n`);
      return saveFile({ name: `${name.replace(/\.json$/i, '')}.json`, bytes });
    },
  ),
}));
