import { safeName } from '../../files/safe-name.ts';
import type { SaveFile } from '../../files/user-file.ts';

export const saveAsDownload: SaveFile = ({ name, bytes }) =>
  Promise.resolve({ kind: 'download', file: { name: safeName(name), bytes } });
