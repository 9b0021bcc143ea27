import { isUtf8 } from 'node:buffer';
import { cached } from '../../../domain/collections.ts';
import { bestEffort } from '../../files/errors.ts';
import type { UserFile } from '../../files/user-file.ts';
import { refusal } from './worksheet.ts';

const SAMPLE_BYTES = 4096;

/** UTF-16 shows by its byte-order mark, or by the zero byte beside every Latin letter. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > sample.length / 4) return 'utf-16le';
  return zerosAt(0) > sample.length / 4 ? 'utf-16be' : undefined;
}

const windows1252 = new TextDecoder('windows-1252');

/** It never ends within a run of bytes beyond ASCII. */
const PIECE = /.{1,65536}[\x80-\xff]*/gs;

/** Run by run, since a file edited on two systems holds both UTF-8 and Windows-1252. */
function decodeMixed(bytes: Uint8Array): string {
  const decodeRun = (run: string): string => {
    const runBytes = Buffer.from(run, 'latin1');
    return isUtf8(runBytes) ? runBytes.toString() : windows1252.decode(runBytes);
  };
  const text = Buffer.from(bytes).toString('latin1');
  // A replacement holds all its matches at once, so a long text is taken in pieces.
  return (text.match(PIECE) ?? [])
    .map((piece) => {
      const decoded = new Map<string, string>();
      return piece.replace(/[\x80-\xff]+/g, (run) => cached(decoded, run, () => decodeRun(run)));
    })
    .join('');
}

/** Western text never has four accented letters in a row, nor these signs inside a word. */
const OTHER_CODE_PAGE =
  /(?:(?![\s€«»°…–—])[\u0080-\u024f\u02c6-\u2122]){4}|[\u0081\u008d\u008f\u0090\u009d]|[a-z][Ž][a-z]/;

function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  // Fixed-width exporters pad with NUL, so that alone proves nothing.
  const controls = sample.match(/(?![\t\n\r\0])\p{Cc}/gu) ?? [];
  return controls.length > Math.max(4, sample.length / 25);
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252. */
export function decodeText({ name, bytes }: UserFile): string {
  const order = utf16Order(bytes);
  const unicode = bestEffort(() => new TextDecoder(order, { fatal: true }).decode(bytes));
  const text = unicode ?? (order ? undefined : decodeMixed(bytes));
  if (text === undefined || looksBinary(text)) {
    throw refusal(name, { code: 'unreadableFormat', params: { format: 'binary' } });
  }
  const foreign = unicode === undefined ? text.search(OTHER_CODE_PAGE) : -1;
  if (foreign >= 0) {
    const line = text.slice(0, foreign).split(/\r\n|\r|\n/).length;
    throw refusal(name, { code: 'unknownEncoding' }, { line });
  }
  return text;
}
