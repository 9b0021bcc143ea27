/** A file as it comes in or goes out. */
export interface UserFile {
  /** Users' text may be in it: the host makes it safe before it saves the file. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export type SaveOutcome =
  | { readonly kind: 'saved'; readonly path: string }
  | { readonly kind: 'cancelled' }
  /** The browser host writes no file: the client hands it to the browser. */
  | { readonly kind: 'download'; readonly file: UserFile };

/** The host's way to let the user keep a file. No handler ever takes a path. */
export type SaveFile = (file: UserFile) => Promise<SaveOutcome>;
