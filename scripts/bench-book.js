import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'vite';

// The store imports its migrations as text, so it runs only once bundled.
const root = join(import.meta.dirname, '..');
const outDir = join(root, 'node_modules/.cache/bench-book');
await build({
  configFile: false,
  logLevel: 'error',
  build: {
    ssr: join(root, 'test/bench/book.ts'),
    outDir,
    rolldownOptions: { output: { entryFileNames: 'bench.mjs' } },
  },
});
execFileSync(process.execPath, ['--expose-gc', join(outDir, 'bench.mjs')], { stdio: 'inherit' });
