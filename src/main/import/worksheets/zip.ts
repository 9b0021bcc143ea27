import { crc32, inflateRawSync } from 'node:zlib';

// The libraries that unzip synchronously check no checksum, so that a damaged figure would be
// imported, and they go on inflating past the size that an entry declares.

export interface ZipEntry {
  readonly name: string;
  /** As declared. `read` holds the entry to it. */
  readonly size: number;
  readonly packedSize: number;
  /** Throws if the entry is damaged. */
  read(): Uint8Array;
}

const DIRECTORY_END = 'PK\x05\x06';
const DIRECTORY_END_64 = 'PK\x06\x06';
const DIRECTORY_ENTRY = 0x02014b50;
const STORED = 0;
/** Stands where the true figure is in a ZIP64 record. */
const IN_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;

const read64 = (zip: Buffer, at: number): number => Number(zip.readBigUInt64LE(at));

/** Some exporters on Windows part folders with backslashes. */
const nameOf = (zip: Buffer, start: number, end: number): string =>
  zip.toString('utf8', start, end).replaceAll('\\', '/');

function findDirectory(zip: Buffer): { start: number; count: number } {
  const end = zip.lastIndexOf(DIRECTORY_END);
  if (end < 0) throw new Error('The archive has no directory');
  const start = zip.readUInt32LE(end + 16);
  const count = zip.readUInt16LE(end + 10);
  if (start !== IN_ZIP64 && count !== 0xffff) return { start, count };
  const end64 = zip.lastIndexOf(DIRECTORY_END_64, end);
  return { start: read64(zip, end64 + 48), count: read64(zip, end64 + 32) };
}

/** Replaces each figure that has been moved to the ZIP64 field, where they keep their order. */
function widened(figures: readonly number[], fields: Buffer): number[] {
  if (!figures.includes(IN_ZIP64)) return [...figures];
  let at = 0;
  while (fields.readUInt16LE(at) !== ZIP64_FIELD) at += 4 + fields.readUInt16LE(at + 2);
  let next = 0;
  return figures.map((figure) =>
    figure === IN_ZIP64 ? read64(fields, at + 4 + 8 * next++) : figure,
  );
}

/** The entries that an archive's directory lists. It throws if that cannot be read. */
export function* entriesOf(bytes: Uint8Array): Generator<ZipEntry> {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const directory = findDirectory(zip);
  let at = directory.start;
  let count = 0;
  for (; zip.readUInt32LE(at) === DIRECTORY_ENTRY; count++) {
    const method = zip.readUInt16LE(at + 10);
    const checksum = zip.readUInt32LE(at + 16);
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const fieldsEnd = nameEnd + zip.readUInt16LE(at + 30);
    const [size = 0, packedSize = 0, header = 0] = widened(
      [24, 20, 42].map((offset) => zip.readUInt32LE(at + offset)),
      zip.subarray(nameEnd, fieldsEnd),
    );
    // The name has no checksum, but it is written twice.
    const name = nameOf(zip, at + 46, nameEnd);
    const headerEnd = header + 30 + zip.readUInt16LE(header + 26);
    if (name !== nameOf(zip, header + 30, headerEnd)) throw new Error('A name is damaged');
    const read = (): Uint8Array => {
      const start = headerEnd + zip.readUInt16LE(header + 28);
      const packed = zip.subarray(start, start + packedSize);
      const part =
        method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
      if (part.length !== size || crc32(part) !== checksum) throw new Error('An entry is damaged');
      return part;
    };
    yield { name, size, packedSize, read };
    at = fieldsEnd + zip.readUInt16LE(at + 32);
  }
  // A directory that breaks off would pass for a workbook with no number formats.
  if (count !== directory.count) throw new Error('The directory is damaged');
}
