import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

/** These replace a module or a global, which must not leak into other files. */
const ISOLATED = [
  'test/main/files/*.test.ts',
  'test/package/*.test.ts',
  'test/main/hosts/{browser,electron}/*.test.ts',
];

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    // By default one core is left idle, which on two is half the machine.
    maxWorkers: '100%',
    // Only a hung test should ever reach these.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 120_000 } },
    projects: [
      {
        extends: true,
        // Loading the modules afresh for each file would take longer than most files' tests.
        test: { name: 'shared', include: ['test/**/*.test.ts'], exclude: ISOLATED, isolate: false },
      },
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
    ],
  },
});
