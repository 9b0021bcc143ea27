import { execFileSync } from 'node:child_process';

/** The text of each page as Poppler's `pdftotext` lays it out, with each run of spaces made one. */
export function pdfPages(bytes: Uint8Array): string[] {
  const text = execFileSync('pdftotext', ['-layout', '-enc', 'UTF-8', '-', '-'], {
    input: bytes,
    encoding: 'utf8',
  });
  const pages = text.split('\f').slice(0, -1);
  return pages.map((page) => page.replace(/[^\S\n]+/g, ' ').replace(/^ | $/gm, ''));
}

export const pdfText = (bytes: Uint8Array): string => pdfPages(bytes).join('\n');
