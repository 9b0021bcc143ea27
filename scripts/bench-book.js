import { spawnSync } from 'node:child_process';
import { bundle } from '../test/support/bundle.ts';

// Runs a benchmark of the store: `book`, or `kills` with its options.
const ENTRIES = { book: ['bench/book'], kills: ['bench/faults/kills', 'bench/faults/victim'] };
const [name = 'book', ...options] = process.argv.slice(2);
const { pathOf, remove } = await bundle(...ENTRIES[name]);
const { status } = spawnSync(process.execPath, ['--expose-gc', pathOf(name), ...options], {
  stdio: 'inherit',
});
remove();
process.exitCode = status ?? 1;
