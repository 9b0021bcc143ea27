import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Refusal } from '../../../src/domain/failures/failure.ts';
import { Book } from '../../../src/main/store/book.ts';
import { backupPath, listBackups } from '../../../src/main/store/file/backups.ts';
import { correctOperation } from '../../../src/main/store/ledger/operations.ts';
import { OpenBooks } from '../../../src/main/store/open-books.ts';
import { contentsOf } from './contents.ts';

// From the working folder, since a bundle has lost its place in the tree.
const OLDEST_BOOK = 'test/fixtures/books/format-1.sqlite';
const FULL_BOOK = 'test/fixtures/books/format-5.sqlite';

const bookIn = (folder) => join(folder, 'cellar.sqlite');

function placeBook(fixture, path) {
  mkdirSync(dirname(path), { recursive: true });
  copyFileSync(fixture, path);
  return path;
}

/** One change over many pages: a new version of every operation. */
function annotateAll(book, note) {
  book.change((db) => {
    for (const { id, ...operation } of book.cellar().operations) {
      correctOperation(db, id, { ...operation, note: note.repeat(40) });
    }
  });
}

function openShelf(folder) {
  const book = Book.open(placeBook(FULL_BOOK, bookIn(folder)));
  annotateAll(book, 'Before. ');
  book.close();
  const books = new OpenBooks(book.path, { create: true });
  books.own();
  return books;
}

const backupsOf = (path, reason) =>
  listBackups(path)
    .filter((backup) => backup.reason === reason)
    .map((backup) => ({ ...backup, contents: contentsOf(backupPath(path, backup)) }));

/**
 * The four things that a fault can interrupt. `begin` sets a folder up and gives the step to repeat.
 * `bookAt` is the file that a step works on. `checkBackups` is told the number of the step, whether
 * it was acknowledged, whether the book shows it, and the book's contents before it.
 */
export const PHASES = {
  write: {
    bookAt: bookIn,
    begin(folder) {
      const books = openShelf(folder);
      return { books, step: (number) => annotateAll(books.own(), `Step ${number}. `) };
    },
    checkBackups: (path) => assert.ok(backupsOf(path, 'automatic').length > 0),
  },

  backup: {
    bookAt: bookIn,
    begin(folder) {
      const books = openShelf(folder);
      // With the folder full, each new backup also drops an old one.
      const [first] = books.backups();
      for (let number = 2; number <= 10; number++) {
        const name = first.name.replace(/^\d+/, String(number));
        copyFileSync(backupPath(books.path, first), backupPath(books.path, { name }));
      }
      const step = () => {
        const { backups } = books.own();
        backups.makeNow();
        if (backups.failure) throw new Refusal(backups.failure);
      };
      return { books, step };
    },
    checkBackups(path, { number, isAcknowledged, before }) {
      const backups = backupsOf(path, 'automatic');
      assert.ok(backups.length >= 10, 'a backup was dropped too soon');
      assert.ok(backups[0].number >= 10 + number + Number(isAcknowledged), 'a backup is lost');
      for (const { contents } of backups) assert.equal(contents, before);
    },
  },

  restore: {
    bookAt: bookIn,
    begin(folder) {
      const books = openShelf(folder);
      const copies = [readFileSync(OLDEST_BOOK), books.own().bytes()];
      return {
        books,
        step: (number) => books.restore({ name: 'copy', bytes: copies[number % 2] }),
      };
    },
    checkBackups(path, { hasHappened, before }) {
      const [replaced] = backupsOf(path, 'restore');
      if (hasHappened) assert.equal(replaced?.contents, before, 'the replaced book is lost');
    },
  },

  migration: {
    bookAt: (folder, number) => bookIn(join(folder, String(number))),
    begin(folder) {
      // A book is upgraded only once, so each step has its own, put there ahead of time.
      const place = (number) => placeBook(OLDEST_BOOK, this.bookAt(folder, number));
      [0, 1].forEach(place);
      const step = (number) => {
        if (number > 0) place(number + 1);
        Book.open(this.bookAt(folder, number)).close();
      };
      return { step };
    },
    checkBackups(path, { hasHappened, before }) {
      const [former] = backupsOf(path, 'migration');
      if (hasHappened) assert.equal(former?.contents, before, 'the former book is lost');
    },
  },
};
