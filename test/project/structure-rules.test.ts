import { ESLint, Linter } from 'eslint';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import ts from 'typescript-eslint';
import { expect, it, onTestFinished } from 'vitest';
import { structureRules } from '../../scripts/lint/structure.js';
import { ROOT } from '../support/hosts.ts';

const RULES = { 'structure/no-circle': 2, 'structure/one-meaning': 2 };

/** Of the first file. */
function complaintsAbout(files) {
  const root = mkdtempSync(join(tmpdir(), 'structure-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, code] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), code);
  }
  const [[file, code]] = Object.entries(files);
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: ts.parser },
    plugins: { structure: structureRules(root) },
    rules: RULES,
  };
  const complaints = new Linter({ cwd: root }).verify(code, config, join(root, file));
  return complaints.map(({ message }) => message);
}

it('finds a circle of files that types alone close', () => {
  const files = {
    'book/a.ts': "import { b } from './b.ts';",
    'book/b.ts': "import type { C } from './C.svelte';",
    'book/C.svelte': "<script>import type { A } from './a.ts';</script>",
  };
  expect(complaintsAbout(files)).toEqual([
    'This import closes a circle: book/a.ts > book/b.ts > book/C.svelte > book/a.ts.',
  ]);
});

it('finds a circle of folders in which no file is on a circle', () => {
  const files = {
    'book/deep/a.ts': "import { b } from '../../plan/b.ts';",
    'plan/c.ts': "import { d } from '../book/d.ts';",
  };
  expect(complaintsAbout(files)).toEqual(['This import closes a circle: book > plan > book.']);
});

it('lets a folder lie between two files beside it', () => {
  const files = {
    'plan/top.ts': "import { a } from './parts/a.ts';",
    'plan/parts/a.ts': "import { b } from '../bottom.ts';",
  };
  expect(complaintsAbout(files)).toEqual([]);
});

it('finds a name that two types have', () => {
  const files = {
    'a.ts': 'export type Sheet = string;\nexport type Lot = string;',
    'b.ts': 'export interface Sheet {}',
  };
  expect(complaintsAbout(files)).toEqual(['Sheet already names a type in b.ts.']);
});

it.each(['src/domain/a.ts', 'src/renderer/A.svelte'])('holds %s to both', async (file) => {
  const { rules } = await new ESLint({ cwd: ROOT }).calculateConfigForFile(file);
  for (const rule of Object.keys(RULES)) expect(rules[rule]).toEqual([2]);
});
