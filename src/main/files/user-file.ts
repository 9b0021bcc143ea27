import { z } from 'zod';

/** On the command line, a file's name is its path. */
export const fileName = z.string().max(4096);

/** Its reader knows how large it may be. */
export const userFileSchema = z.strictObject({
  name: fileName,
  bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'Expected bytes'),
});

/** A file as it comes in or goes out. The host makes its name safe before saving it. */
export type UserFile = Readonly<z.output<typeof userFileSchema>>;

export type SaveOutcome =
  | { readonly kind: 'saved'; readonly path: string }
  | { readonly kind: 'cancelled' }
  /** The browser host writes no file: the client hands it to the browser. */
  | { readonly kind: 'download'; readonly file: UserFile };

/** The host's way to let the user keep a file. No handler ever takes a path. */
export type SaveFile = (file: UserFile) => Promise<SaveOutcome>;
