import { writeSync } from 'node:fs';
import { operationSchema } from '../../../src/domain/book/operation.ts';
import { Book } from '../../../src/main/store/book.ts';
import { correctOperation } from '../../../src/main/store/operations.ts';

// Adds a millilitre to every opening stock in one change, and prints the new volume, until killed.
// Its clock jumps a day at each look, so every change is followed by an automatic backup.
let days = 0;
const book = Book.open(process.argv[2], { now: () => new Date(Date.now() + days++ * 86_400_000) });
for (;;) {
  const volume = book.change((db) => {
    const { operations } = book.cellar();
    for (const { id, ...opening } of operations) {
      correctOperation(db, id, operationSchema.parse({ ...opening, volume: opening.volume + 1 }));
    }
    return operations[0].volume + 1;
  });
  writeSync(1, `${volume}\n`);
}
