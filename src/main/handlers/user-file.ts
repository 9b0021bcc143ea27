import { z } from 'zod';

/** On the command line, a file's name is its path. */
export const fileName = z.string().max(4096);

/** A file as it comes in. Its reader knows how large it may be. */
export const userFileSchema = z.strictObject({
  name: fileName,
  bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'Expected bytes'),
});
