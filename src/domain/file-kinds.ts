/** The files that a user can bring, by the endings of their names. */
export const FILE_EXTENSIONS = {
  table: ['xlsx', 'xlsm', 'xls', 'csv', 'tsv', 'tab', 'txt'],
  problem: ['json'],
  backup: ['sqlite'],
} as const;

export type FileKind = keyof typeof FILE_EXTENSIONS;

export function kindOfFile(name: string): FileKind | undefined {
  return (Object.keys(FILE_EXTENSIONS) as FileKind[]).find((kind) =>
    FILE_EXTENSIONS[kind].some((extension) => name.toLowerCase().endsWith(`.${extension}`)),
  );
}

/** For the `accept` of a file field. */
export function endingsOf(kind: FileKind): string {
  return FILE_EXTENSIONS[kind].map((extension) => `.${extension}`).join();
}
