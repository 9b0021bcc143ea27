import { z } from 'zod';
import { LANGUAGES } from '../../domain/language/language.ts';
import { EXAMPLE_IDS, listExamples, openExample } from '../examples.ts';
import { feature, handler } from './handler.ts';

export const exampleHandlers = feature(() => ({
  'examples.list': handler(z.undefined(), () => listExamples()),
  'examples.open': handler(
    z.strictObject({ id: z.enum(EXAMPLE_IDS), language: z.enum(LANGUAGES) }),
    ({ id, language }) => openExample(id, language),
  ),
}));
