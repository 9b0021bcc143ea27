import { unzipSync } from 'fflate';
import sax from 'sax';
import { IMPORT_LIMITS, MEGABYTE, refusal, type SourceFile } from './grid.ts';

export type Attributes = Readonly<Partial<Record<string, string>>>;

interface XmlVisitor {
  open?(tag: string, attributes: Attributes): void;
  /** `text` is what stands between the previous tag and this closing one. */
  close?(tag: string, text: string): void;
}

export interface Archive {
  has(path: string): boolean;
  /** Walks the XML at `path`, if there is any. Tags and attributes come without their prefix. */
  visit(path: string, visitor: XmlVisitor): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Each part is inflated into a buffer of its declared size, so a false size cannot pass the limit. */
function unpack({ name, bytes }: SourceFile): Map<string, Uint8Array> {
  const limit = IMPORT_LIMITS.unpackedMegabytes;
  const isNeeded = (path: string): boolean =>
    /^xl\/(?!media|drawings|charts).*\.(xml|rels)$/i.test(path);
  let unpacked = 0;
  let parts: Record<string, Uint8Array> = {};
  try {
    unzipSync(bytes, {
      filter: (entry) => {
        if (isNeeded(entry.name)) unpacked += entry.originalSize;
        return false;
      },
    });
    if (unpacked <= limit * MEGABYTE) {
      parts = unzipSync(bytes, { filter: (entry) => isNeeded(entry.name) });
    }
  } catch {
    throw refusal(name, { code: 'damagedWorkbook' });
  }
  if (unpacked > limit * MEGABYTE) {
    throw refusal(name, { code: 'pastLimit', params: { what: 'unpackedMegabytes', limit } });
  }
  return new Map(Object.entries(parts).map(([path, part]) => [path.toLowerCase(), part]));
}

export function openArchive(file: SourceFile): Archive {
  const parts = unpack(file);
  return {
    has: (path) => parts.has(path.toLowerCase()),
    visit(path, visitor) {
      const part = parts.get(path.toLowerCase());
      if (!part) return;
      const parser = sax.parser(true);
      let text = '';
      parser.onerror = () => {
        throw refusal(file.name, { code: 'damagedWorkbook' });
      };
      parser.onopentag = ({ name, attributes }) => {
        const pairs = Object.entries(attributes);
        text = '';
        visitor.open?.(
          localName(name),
          Object.fromEntries(pairs.map(([key, value]) => [localName(key), value])),
        );
      };
      parser.ontext = parser.oncdata = (more) => (text += more);
      parser.onclosetag = (name) => visitor.close?.(localName(name), text);
      parser.write(new TextDecoder().decode(part)).close();
    },
  };
}
