import { z } from 'zod';
import { readProblem } from '../../domain/problem/parse.ts';
import { feature, handler } from './handler.ts';

export const problemHandlers = feature(() => ({
  'problem.read': handler(
    z.strictObject({
      name: z.string(),
      bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'Expected bytes'),
    }),
    ({ name, bytes }) => readProblem(bytes, name),
  ),
}));
