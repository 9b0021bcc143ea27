import sax from 'sax';
import { sumOf } from '../../../domain/collections.ts';
import { IMPORT_LIMITS } from '../../../domain/import/limits.ts';
import { bestEffort } from '../../files/errors.ts';
import type { UserFile } from '../../files/user-file.ts';
import type { SizeGuard } from './size-guard.ts';
import { MEGABYTE, refusal } from './worksheet.ts';
import { entriesOf, type ZipEntry } from './zip.ts';

export type Attributes = Readonly<Partial<Record<string, string>>>;

interface XmlVisitor {
  open?(tag: string, attributes: Attributes): void;
  /** `text` is what stands between the previous tag and this closing one. */
  close?(tag: string, text: string): void;
}

export interface Archive {
  has(path: string): boolean;
  /** Walks the XML at `path`, if any, and only once. Tags and attributes lose their prefix. */
  visit(path: string, visitor: XmlVisitor): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

const NEEDED = /^xl\/(?!(media|drawings|charts)\/).*\.(xml|rels)$/i;
/** The parser checks the length of what it holds only between two writes. */
const CHUNK_BYTES = 0x10000;
/** No tag of the format has a tenth of this. */
const MOST_ATTRIBUTES = 1000;

function walk(xml: Uint8Array, visitor: XmlVisitor, sizeGuard: SizeGuard, fail: () => never): void {
  const parser = sax.parser(true, { maxBufferLength: IMPORT_LIMITS.rowCharacters });
  let text = '';
  let attributes: Record<string, string> = {};
  let count = 0;
  parser.onerror = fail;
  parser.onattribute = ({ name, value }) => {
    if (++count > MOST_ATTRIBUTES) fail();
    attributes[localName(name)] = value;
  };
  parser.onopentag = ({ name }) => {
    sizeGuard.check('depth', parser.tags.length);
    visitor.open?.(localName(name), attributes);
    [text, attributes, count] = ['', {}, 0];
  };
  parser.ontext = parser.oncdata = (more) => {
    text += more;
    sizeGuard.check('rowCharacters', text.length);
  };
  parser.onclosetag = (name) => visitor.close?.(localName(name), text);

  const decoder = new TextDecoder();
  for (let start = 0; start < xml.length; start += CHUNK_BYTES) {
    parser.write(decoder.decode(xml.subarray(start, start + CHUNK_BYTES), { stream: true }));
  }
  parser.close();
}

export function openArchive({ name, bytes }: UserFile, sizeGuard: SizeGuard): Archive {
  const fail = (): never => {
    throw refusal(name, { code: 'damagedWorkbook' });
  };
  const orFail = <Value>(read: () => Value): Value => bestEffort(read) ?? fail();
  const needed = orFail(() => [...entriesOf(bytes).filter((entry) => NEEDED.test(entry.name))]);
  sizeGuard.check('unpackedMegabytes', sumOf(needed, ({ size }) => size) / MEGABYTE);
  // Entries that overlap could have the same bytes inflated without end.
  if (sumOf(needed, ({ packedSize }) => packedSize) > bytes.length) fail();

  const parts = new Map(needed.map((entry) => [entry.name.toLowerCase(), entry]));
  const visited = new Set<ZipEntry>();
  return {
    has: (path) => parts.has(path.toLowerCase()),
    visit(path, visitor) {
      const part = parts.get(path.toLowerCase());
      if (!part) return;
      if (visited.has(part)) fail();
      visited.add(part);
      const xml = orFail(() => part.read());
      walk(xml, visitor, sizeGuard, fail);
    },
  };
}
