import { z } from 'zod';
import { LANGUAGES } from '../../domain/language/language.ts';
import { problemSchema, readProblem } from '../../domain/problem/parse.ts';
import { EXAMPLE_IDS, listExamples, openExample } from '../examples.ts';
import { fileName, userFileSchema } from '../files/user-file.ts';
import { feature, handler } from './handler.ts';

export const problemHandlers = feature(({ saveFile }) => ({
  'problem.read': handler(userFileSchema, ({ name, bytes }) => readProblem(bytes, name)),

  'problem.save': handler(
    z.strictObject({ name: fileName, problem: problemSchema }),
    ({ name, problem }) => {
      const bytes = new TextEncoder().encode(`${JSON.stringify(problem, null, 2)}\n`);
      return saveFile({ name: `${name.replace(/\.json$/i, '')}.json`, bytes });
    },
  ),

  'examples.list': handler(z.undefined(), () => listExamples()),
  'examples.open': handler(
    z.strictObject({ id: z.enum(EXAMPLE_IDS), language: z.enum(LANGUAGES) }),
    ({ id, language }) => openExample(id, language),
  ),
}));
