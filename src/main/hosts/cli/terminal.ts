import { OutputStream } from './output-stream.ts';

export const standardOutput = new OutputStream(process.stdout);
export const standardError = new OutputStream(process.stderr);

/** Control characters, and the marks that reorder or break a line. */
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Text that cannot steer a terminal. The escapes are JSON's, so JSON stays valid. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function printLines(lines: readonly string[]): void {
  standardOutput.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

export function printJson(value: unknown): void {
  printLines(JSON.stringify(value, null, 2).split('\n'));
}

/** For the user, on standard error. */
export function tell(message: string): void {
  standardError.write(`${printable(message)}\n`);
}

/** One line that each call replaces, on a terminal only. An empty text clears it. */
export function showStatus(text: string): void {
  const { stderr } = process;
  if (!stderr.isTTY) return;
  stderr.cursorTo(0);
  stderr.write(printable(text).slice(0, stderr.columns - 1));
  stderr.clearLine(1);
}
