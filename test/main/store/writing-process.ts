import { writeSync } from 'node:fs';
import { operationSchema } from '../../../src/domain/book/ledger/operation.ts';
import { applyImport } from '../../../src/main/import/importer.ts';
import { Book } from '../../../src/main/store/book.ts';
import { correctOperation } from '../../../src/main/store/ledger/operations.ts';

// Adds a millilitre to every tank in one change, and prints the new volume, until killed.
// Its clock jumps a day at each look, so every change is followed by an automatic backup.
const [path, way] = process.argv.slice(2);
let days = 0;
const book = Book.open(path, { now: () => new Date(Date.now() + days++ * 86_400_000) });

const WAYS = {
  correction: () =>
    book.change((db) => {
      const { operations } = book.cellar();
      for (const { id, ...opening } of operations) {
        correctOperation(db, id, operationSchema.parse({ ...opening, volume: opening.volume + 1 }));
      }
      return operations[0].volume + 1;
    }),

  import() {
    const { holdings } = book.cellar();
    const volume = holdings[0].volume + 1;
    const rows = holdings.map(({ vessel }) => `${vessel.code},${volume / 1000}`);
    const file = { name: 'stock.csv', bytes: Buffer.from(['Tank,Volume (L)', ...rows].join('\n')) };
    applyImport(book, { kind: 'stock', file, choices: { decimal: '.' }, today: '2026-12-01' });
    return volume;
  },
};

for (;;) writeSync(1, `${WAYS[way]()}\n`);
