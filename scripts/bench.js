// `npm run bench`. The benchmark is TypeScript, which the `node` package runs as it is.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { packagedNode } from '../bin/modern-node.js';
import { ROOT } from './run.js';

const benchmark = join(ROOT, 'test/bench/solver/main.ts');
const { status } = spawnSync(packagedNode(), [benchmark, ...process.argv.slice(2)], {
  // Paths are relative to where npm was called.
  cwd: process.env.INIT_CWD,
  stdio: 'inherit',
});
process.exit(status ?? 1);
