import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript-eslint';
import { structureRules } from './scripts/lint/structure.js';
import { unitRules } from './scripts/lint/units.js';

const layer = (names) => `^(\\.\\./)+(${names})/`;
const platform = {
  regex: `^(node:|(${builtinModules.join('|')}|better-sqlite3)$)`,
  message: 'This layer is pure: it does no I/O.',
};
const electron = { regex: '^electron($|/)', message: 'Only the Electron host loads Electron.' };
const screen = { regex: '^(svelte|chart\\.js)($|/)', message: 'Only the renderer draws.' };
const solverImportsDomain = {
  regex: layer('main|renderer'),
  message: 'The solver imports the domain alone.',
};
const mainNeverImportsRenderer = {
  regex: layer('renderer'),
  message: 'The back end knows nothing of the screen.',
};
const mainTakesSolverTypes = {
  regex: layer('solver'),
  allowTypeImports: true,
  message: 'The solver runs in its own process: import its types alone.',
};

const restrictImports = (files, ...patterns) => ({
  files: [files],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

/** Imports run one way; see docs/developers/architecture.md. */
const importRules = [
  restrictImports('src/domain/**', platform, electron, screen, {
    regex: layer('solver|main|renderer'),
    message: 'The domain imports nothing of the project.',
  }),
  restrictImports('src/solver/**', solverImportsDomain, platform, electron, screen),
  restrictImports('src/solver/process.ts', solverImportsDomain, electron, screen),
  restrictImports('src/main/**', mainNeverImportsRenderer, mainTakesSolverTypes, electron, screen),
  restrictImports('src/main/store/sheets/stored/**', {
    regex: '^(?!(zod|\\./version-\\d+\\.ts)$)',
    message: 'A stored form follows no live schema, enum or limit: it holds its own copy.',
  }),
  restrictImports(
    'src/main/hosts/electron/**',
    mainNeverImportsRenderer,
    mainTakesSolverTypes,
    screen,
  ),
  restrictImports(
    'src/renderer/**',
    platform,
    electron,
    { regex: layer('solver'), message: 'The renderer reaches the solver through the client.' },
    { regex: layer('main'), allowTypeImports: true, message: 'Take only types from main.' },
  ),
];

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results']),
  js.configs.recommended,
  {
    files: ['**/*.ts', '**/*.svelte'],
    extends: [ts.configs.strict],
  },
  {
    files: ['src/**/*.ts', 'src/**/*.svelte'],
    plugins: { structure: structureRules(join(import.meta.dirname, 'src')) },
    rules: {
      'structure/no-circle': 'error',
      'structure/one-meaning': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  {
    // Not components: each would rebuild the program, for minutes in all. svelte-check types them.
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.svelte'] } },
    plugins: { units: unitRules },
    rules: {
      'units/no-mix': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    // The English texts are their own type, which the translations follow.
    files: ['src/domain/language/en/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': 'off' },
  },
  svelte.configs.recommended,
  { files: ['**/*.svelte'], languageOptions: { parserOptions: { parser: ts.parser } } },
  // Svelte's parser would rebuild the program for each of these too.
  { files: ['**/*.svelte.ts'], languageOptions: { parser: ts.parser } },
  { ignores: ['src/renderer/**'], languageOptions: { globals: globals.node } },
  { files: ['src/renderer/**', 'test/e2e/**'], languageOptions: { globals: globals.browser } },
  {
    rules: {
      eqeqeq: 'error',
      // After a blocking dialog, Windows may let no field of the page be typed in.
      'no-alert': 'error',
      'no-restricted-properties': [
        'error',
        ...['showMessageBoxSync', 'showOpenDialogSync', 'showSaveDialogSync'].map((property) => ({
          property,
          message: 'Use the dialog that gives a promise.',
        })),
      ],
    },
  },
  importRules,
);
