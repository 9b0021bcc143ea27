import { posix } from 'node:path';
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

/** Another part of the archive that one refers to. */
interface Relationship {
  readonly id?: string;
  /** The last word of its type, such as `styles`. */
  readonly type: string;
  readonly path: string;
}

export interface Archive {
  /** `undefined` if it holds no workbook. */
  readonly workbookPath: string | undefined;
  relationshipsOf(path: string): Relationship[];
  has(path: string): boolean;
  /** Walks the XML at `path`, if any, and only once. Tags and attributes lose their prefix. */
  visit(path: string, visitor: XmlVisitor): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export const isTrue = (attribute = ''): boolean => /^(1|true|on)$/i.test(attribute);

const NEEDED = /^(?!(.*\/)?(media|drawings|charts|docProps|customXml|__MACOSX)\/).*\.(xml|rels)$/is;
/** It is in a folder if the workbook was unzipped, and then zipped again. */
const WORKBOOK = /(^|\/)workbook\d*\.xml$/;
/**
 * What these hold has the names of what is read, and other meanings: a later version's additions,
 * the first of two ways to say one thing, and the pronunciation of a text.
 */
const PASSED_OVER = ['extLst', 'Choice', 'rPh'];
/** The parser checks the length of what it holds only between two writes. */
const CHUNK_BYTES = 0x10000;
/** No tag of the format has a tenth of this. */
const MOST_ATTRIBUTES = 1000;

function encodingOf(xml: Uint8Array): string {
  const start = String.fromCharCode(...xml.subarray(0, 100));
  if (/^(\xff\xfe|<\0)/.test(start)) return 'utf-16le';
  if (/^(\xfe\xff|\0<)/.test(start)) return 'utf-16be';
  return /encoding=["'](iso-8859-1|windows-1252)["']/i.test(start) ? 'windows-1252' : 'utf-8';
}

/** One spelling for the path of a part, which exporters write in several. */
const pathKey = (path: string): string =>
  posix.join('/', path.replaceAll('\\', '/').replaceAll('%20', ' ')).toLowerCase();

function walk(xml: Uint8Array, visitor: XmlVisitor, sizeGuard: SizeGuard, fail: () => never): void {
  const parser = sax.parser(true, { maxBufferLength: IMPORT_LIMITS.rowCharacters });
  let text = '';
  let attributes: Record<string, string> = {};
  let count = 0;
  let depthPassedOver = 0;
  parser.onerror = fail;
  parser.onattribute = ({ name, value }) => {
    if (++count > MOST_ATTRIBUTES) fail();
    if (!name.startsWith('xmlns')) attributes[localName(name)] = value;
  };
  parser.onopentag = ({ name }) => {
    sizeGuard.check('depth', parser.tags.length);
    const tag = localName(name);
    if (depthPassedOver > 0 || PASSED_OVER.includes(tag)) depthPassedOver += 1;
    else visitor.open?.(tag, attributes);
    [text, attributes, count] = ['', {}, 0];
  };
  parser.ontext = parser.oncdata = (more) => {
    text += more;
    sizeGuard.check('rowCharacters', text.length);
  };
  parser.onclosetag = (name) => {
    if (depthPassedOver > 0) depthPassedOver -= 1;
    else visitor.close?.(localName(name), text);
  };

  const decoder = new TextDecoder(encodingOf(xml));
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
  const needed = orFail(() => [
    ...entriesOf(bytes).filter((entry) => NEEDED.test(pathKey(entry.name))),
  ]);
  sizeGuard.check('unpackedMegabytes', sumOf(needed, ({ size }) => size) / MEGABYTE);
  // Entries that overlap could have the same bytes inflated without end.
  if (sumOf(needed, ({ packedSize }) => packedSize) > bytes.length) fail();

  const parts = new Map(needed.map((entry) => [pathKey(entry.name), entry]));
  const visited = new Set<ZipEntry>();
  const visit: Archive['visit'] = (path, visitor) => {
    const part = parts.get(pathKey(path));
    if (!part) return;
    if (visited.has(part)) fail();
    visited.add(part);
    const xml = orFail(() => part.read());
    walk(xml, visitor, sizeGuard, fail);
  };
  const workbookPath = parts.keys().find((path) => WORKBOOK.test(path));
  const root = /^.*(?=\/xl\/)/.exec(workbookPath ?? '')?.[0] ?? '';
  return {
    workbookPath,
    has: (path) => parts.has(pathKey(path)),
    visit,
    relationshipsOf(path) {
      const { dir, base } = posix.parse(path);
      const relationships: Relationship[] = [];
      visit(`${dir}/_rels/${base}.rels`, {
        open(tag, { Id: id, Type = '', Target = '' }) {
          if (tag !== 'Relationship') return;
          const target = pathKey(`${/^[/\\]/.test(Target) ? root : dir}/${Target}`);
          relationships.push({ id, type: posix.basename(Type), path: target });
        },
      });
      return relationships;
    },
  };
}
