import assert from 'node:assert/strict';
import { backupPath, listBackups } from '../../../src/main/store/file/backups.ts';
import { Book } from '../../../src/main/store/book.ts';
import { connectToBook } from '../../../src/main/store/file/connection.ts';
import { MIGRATIONS } from '../../../src/main/store/file/migrations.ts';
import { contentsOf } from './contents.ts';

/** Runs a phase with no fault, to judge the folders of runs that had one. */
export class Witness {
  #phase;
  #folder;
  #run;
  #steps = [];

  constructor(phase, folder) {
    this.#phase = phase;
    this.#folder = folder;
    this.#run = phase.begin(folder);
  }

  /** The book's contents on each side of a step, and how long the step takes. */
  step(number) {
    while (this.#steps.length <= number) {
      const path = this.#phase.bookAt(this.#folder, this.#steps.length);
      const [before, start] = [contentsOf(path), performance.now()];
      this.#run.step(this.#steps.length);
      this.#steps.push({
        milliseconds: performance.now() - start,
        before,
        after: contentsOf(path),
      });
    }
    return this.#steps[number];
  }

  /** Throws unless the steps that were acknowledged are there, and the next is whole or absent. */
  check(folder, acknowledged) {
    const pathAt = (number) => this.#phase.bookAt(folder, number);
    this.#checkStep(pathAt(acknowledged), acknowledged, false);
    if (acknowledged > 0 && pathAt(acknowledged - 1) !== pathAt(acknowledged)) {
      this.#checkStep(pathAt(acknowledged - 1), acknowledged - 1, true);
    }
    const book = Book.open(pathAt(acknowledged));
    try {
      assert.ok(book.cellar().holdings.length > 0);
      assert.equal(book.readOnlyFailure(), undefined);
    } finally {
      book.close();
    }
  }

  close() {
    this.#run.books?.close();
  }

  #checkStep(path, number, isAcknowledged) {
    const { before, after } = this.step(number);
    // As the application opens it, but with no upgrade, which would hide one that was half done.
    connectToBook(path, MIGRATIONS.length).close();
    const contents = contentsOf(path);
    const allowed = isAcknowledged ? [after] : [before, after];
    assert.ok(allowed.includes(contents), `step ${number} is lost or half there`);
    for (const backup of listBackups(path)) contentsOf(backupPath(path, backup));
    const hasHappened = contents !== before;
    this.#phase.checkBackups(path, { number, isAcknowledged, hasHappened, before });
  }
}
