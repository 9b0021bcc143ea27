import { findNodeAtLocation, parseTree, visit } from 'jsonc-parser';
import { Refusal } from '../failures/failure.ts';
import type { Cause, Place } from '../failures/problem.ts';
import type { Path } from './pointer.ts';
import { PROBLEM_LIMITS } from './schema.ts';
import { excerptOf } from './shape-faults.ts';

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
  const encoding = littleEndian ? 'utf-16le' : bigEndian ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw invalidProblem(file, { code: 'notUnicode' });
  }
}

/**
 * `JSON.parse`, with the line and column of a syntax error. It also refuses a repeated field,
 * whose first value would be dropped unseen, and nesting that could exhaust the stack.
 */
export function parseJson(text: string, file: string): unknown {
  if (text.trim() === '') throw invalidProblem(file, { code: 'emptyFile' });
  const refuse = (cause: Cause, line: number, column: number): never => {
    throw invalidProblem(file, cause, { line: line + 1, column: column + 1 });
  };
  const fieldsByDepth: Set<string>[] = [];
  const open = (_offset: number, _length: number, line: number, column: number): void => {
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
      onObjectProperty: (name, _offset, _length, line, column) => {
        const fields = fieldsByDepth.at(-1);
        if (fields?.has(name)) {
          refuse({ code: 'repeatedField', params: { name: excerptOf(name) } }, line, column);
        }
        fields?.add(name);
      },
      onError: (_error, offset, length, line, column) => {
        const found = excerptOf(text.slice(offset, offset + length));
        refuse(found ? { code: 'syntax', params: { found } } : { code: 'cutShort' }, line, column);
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}

/** The line of a place in valid JSON, or of the nearest place around it that exists. */
export function lineOf(text: string, path: Path): number | undefined {
  const tree = parseTree(text);
  for (let length = path.length; tree && length > 0; length--) {
    const node = findNodeAtLocation(tree, path.slice(0, length));
    if (node) return text.slice(0, node.offset).split('\n').length;
  }
  return undefined;
}
