import { fstatSync, fsyncSync, writeFileSync } from 'node:fs';
import { errorCode } from '../../files/errors.ts';

/** What a disk answers when it has no way to flush a file. */
const CANNOT_FLUSH = ['EINVAL', 'ENOTSUP', 'ENOSYS'];

/** Standard output or error, which takes all that it is given or else remembers why not. */
export class OutputStream {
  error: unknown;
  readonly #stream: NodeJS.WriteStream & { readonly fd: number };

  constructor(stream: NodeJS.WriteStream & { readonly fd: number }) {
    this.#stream = stream;
    stream.on('error', (error) => {
      // A reader such as `head` may leave early; that is no fault.
      if (errorCode(error) !== 'EPIPE') this.error ??= error;
    });
  }

  write(text: string): void {
    // What followed a gap would hide it.
    if (this.error) return;
    const { fd } = this.#stream;
    try {
      if (fstatSync(fd).isFile()) writeWhole(fd, text);
      else this.#stream.write(text);
    } catch (error) {
      this.error = error;
    }
  }
}

/** Node's own stream writes to a file once, and ignores a disk that took only a part. */
function writeWhole(file: number, text: string): void {
  writeFileSync(file, text);
  try {
    // A network disk may say only now that it is full.
    fsyncSync(file);
  } catch (error) {
    if (!CANNOT_FLUSH.includes(errorCode(error))) throw error;
  }
}
