#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { endWithParent, handOver, isModernNode } from './modern-node.js';

const cli = new URL('../dist/node/cli.js', import.meta.url);

try {
  if (!existsSync(cli)) {
    // Only a checkout lacks the build, and only a checkout has the scripts.
    const { prepare } = await import('../scripts/prepare.js');
    prepare();
  }
  if (isModernNode()) {
    endWithParent();
    await import(cli);
  } else {
    await handOver(fileURLToPath(import.meta.url), process.argv.slice(2));
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
