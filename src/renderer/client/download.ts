import type { SaveOutcome, UserFile } from '../../main/files/user-file.ts';

/** The browser reads the address after the click returns, at a time that it does not tell. */
const KEEP_MILLISECONDS = 60_000;

export function isDownload(answer: unknown): answer is Extract<SaveOutcome, { kind: 'download' }> {
  return (answer as Partial<SaveOutcome> | null | undefined)?.kind === 'download';
}

export function download({ name, bytes }: UserFile): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes.slice()], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MILLISECONDS);
}
