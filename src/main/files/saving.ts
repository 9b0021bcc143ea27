export interface FileToSave {
  /** A suggestion, which may hold users' text: the host makes it safe. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export type SaveOutcome =
  | { readonly kind: 'saved'; readonly path: string }
  | { readonly kind: 'cancelled' }
  /** The browser host writes no file: the client hands it to the browser. */
  | { readonly kind: 'download'; readonly file: FileToSave };

/** The host's way to let the user keep a file. No handler ever takes a path. */
export type SaveFile = (file: FileToSave) => Promise<SaveOutcome>;
