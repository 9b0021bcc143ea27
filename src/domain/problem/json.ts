import { printParseErrorCode, visit, type ParseErrorCode } from 'jsonc-parser';
import { excerptOf, reveal } from '../failures/excerpt.ts';
import { Refusal } from '../failures/failure.ts';
import type { Cause, Place } from '../failures/problem.ts';
import type { Path } from './pointer.ts';
import { PROBLEM_LIMITS } from './schema.ts';

export function invalidProblem(file: string, cause: Cause, place: Place = {}): Refusal {
  return new Refusal({ code: 'problem.invalid', params: { file, place, cause } });
}

/** UTF-8, or UTF-16 where a byte-order mark says so. The mark is dropped. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const { megabytes } = PROBLEM_LIMITS;
  if (bytes.length > megabytes * 1e6) {
    throw invalidProblem(file, { code: 'tooLarge', params: { megabytes } });
  }
  const [first, second] = bytes;
  const littleEndian = first === 0xff && second === 0xfe;
  const bigEndian = first === 0xfe && second === 0xff;
  // Zero bytes are valid UTF-8, but here they mean UTF-16 without its mark, or no text at all.
  if (first === 0 || second === 0) throw invalidProblem(file, { code: 'notUnicode' });
  const encoding = littleEndian ? 'utf-16le' : bigEndian ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw invalidProblem(file, { code: 'notUnicode' });
  }
}

const TOKEN = new RegExp(
  String.raw`"(?:[^"\\\n]|\\.){0,${PROBLEM_LIMITS.tokenLength}}"?|[ \t]+`,
  'g',
);

/** The parser builds these a character at a time, in forty times their size. */
function refuseEndlessToken(text: string, file: string): void {
  const limit = PROBLEM_LIMITS.tokenLength;
  const token = text.matchAll(TOKEN).find(([match]) => match.length > limit);
  if (!token) return;
  const line = text.slice(0, token.index).split('\n').length;
  throw invalidProblem(file, { code: 'endlessToken', params: { limit } }, { line });
}

/**
 * `JSON.parse`, with the line and column of a syntax error. It also refuses a repeated field,
 * whose first value would be dropped unseen, and what could exhaust the stack or the memory.
 */
export function parseJson(text: string, file: string): unknown {
  if (text.trim() === '') throw invalidProblem(file, { code: 'emptyFile' });
  refuseEndlessToken(text, file);
  const refuse = (cause: Cause, line: number, column: number): never => {
    throw invalidProblem(file, cause, { line: line + 1, column: column + 1 });
  };
  const fieldsByDepth: Set<string>[] = [];
  let values = 0;
  const count = (line: number, column: number): void => {
    const limit = PROBLEM_LIMITS.values;
    if (++values > limit) refuse({ code: 'tooManyValues', params: { limit } }, line, column);
  };
  const open = (_offset: number, _length: number, line: number, column: number): void => {
    count(line, column);
    const { depth } = PROBLEM_LIMITS;
    if (fieldsByDepth.push(new Set()) > depth) {
      refuse({ code: 'tooDeep', params: { depth } }, line, column);
    }
  };
  const close = (): void => void fieldsByDepth.pop();
  visit(
    text,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
      onLiteralValue: (_value, _offset, _length, line, column) => count(line, column),
      onObjectProperty: (name, _offset, _length, line, column) => {
        const fields = fieldsByDepth.at(-1);
        if (fields?.has(name)) {
          refuse({ code: 'repeatedField', params: { name: excerptOf(name) } }, line, column);
        }
        fields?.add(name);
      },
      onError: (error, offset, length, line, column) =>
        refuse(syntaxCause(error, text.slice(offset, offset + length)), line, column),
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}

function syntaxCause(error: ParseErrorCode, token: string): Cause {
  if (token === '') return { code: 'cutShort' };
  // A no-break space, pasted from a document, would look like nothing wrong.
  const params = { found: reveal(excerptOf(token), /[^\S ]/g) };
  switch (printParseErrorCode(error)) {
    case 'UnexpectedEndOfString':
      return { code: 'unclosedText', params };
    case 'InvalidEscapeCharacter':
    case 'InvalidUnicode':
      return { code: 'badEscape', params };
    default:
      return { code: 'syntax', params };
  }
}

/** The line of a place in valid JSON, or of the nearest place around it that exists. */
export function lineOf(text: string, path: Path): number | undefined {
  let nearest: { length: number; line?: number } = { length: 0 };
  const meet = (line: number, pathHere: () => Path): void => {
    const here = pathHere();
    if (here.length > nearest.length && here.every((key, depth) => key === path[depth])) {
      nearest = { length: here.length, line: line + 1 };
    }
  };
  visit(text, {
    onObjectBegin: (_offset, _length, line, _column, here) => meet(line, here),
    onArrayBegin: (_offset, _length, line, _column, here) => meet(line, here),
    onLiteralValue: (_value, _offset, _length, line, _column, here) => meet(line, here),
  });
  return nearest.line;
}
