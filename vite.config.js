import { svelte } from '@sveltejs/vite-plugin-svelte';
import { join } from 'node:path';
import { defineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { writeLicences } from './scripts/licences.js';

const fromRoot = (path) => join(import.meta.dirname, path);

/** These are loaded from node_modules. Any other package is bundled, and is not installed. */
const LOADED_PACKAGES = Object.keys(manifest.dependencies);

function forNode(folder, input, output) {
  return {
    consumer: 'server',
    // jsonc-parser's `main` is a UMD file that cannot be bundled.
    resolve: { external: LOADED_PACKAGES, noExternal: true, mainFields: ['module', 'main'] },
    build: {
      outDir: fromRoot(`dist/${folder}`),
      emptyOutDir: true,
      copyPublicDir: false,
      target: 'node22',
      rolldownOptions: { input, output, external: ['electron'] },
    },
  };
}

// src/main/hosts/bundles.ts relies on this layout of dist/.
export default defineConfig({
  root: fromRoot('src/renderer'),
  cacheDir: fromRoot('node_modules/.vite'),
  // The browser host serves the page under its token.
  base: './',
  plugins: [
    svelte({ configFile: false }),
    writeLicences(fromRoot('dist/THIRD-PARTY-LICENCES.txt')),
  ],
  builder: {},
  // On a busy machine, Rolldown would print a table of its timings.
  build: { rolldownOptions: { checks: { bundlerTimings: false } } },
  environments: {
    client: {
      build: {
        outDir: fromRoot('dist/renderer'),
        emptyOutDir: true,
        // The content security policy allows no `data:` fonts.
        assetsInlineLimit: 0,
        // The page is never fetched over a network.
        chunkSizeWarningLimit: 2000,
      },
    },
    // A sandboxed preload is one CommonJS file.
    preload: forNode(
      'preload',
      { preload: fromRoot('src/main/hosts/electron/preload.ts') },
      { format: 'cjs', entryFileNames: '[name].cjs' },
    ),
    // Vite always has an environment of this name; here it is everything that runs on Node.
    ssr: forNode(
      'node',
      {
        cli: fromRoot('src/main/hosts/cli/main.ts'),
        electron: fromRoot('src/main/hosts/electron/main.ts'),
        solver: fromRoot('src/solver/process.ts'),
      },
      { entryFileNames: '[name].js', chunkFileNames: 'chunk-[name].js' },
    ),
  },
});
