import { ESLint, Linter } from 'eslint';
import ts from 'typescript-eslint';
import { expect, it } from 'vitest';
import { ROOT } from '../support/hosts.ts';

const RULE = '@typescript-eslint/no-restricted-imports';
const eslint = new ESLint({ cwd: ROOT });

/** The project's own setting of the rule for that file, run alone, since it needs no types. */
async function complaintsAbout(file, code) {
  const { rules } = await eslint.calculateConfigForFile(`src/${file}`);
  const messages = new Linter().verify(code, {
    languageOptions: { parser: ts.parser },
    plugins: { '@typescript-eslint': ts.plugin },
    rules: { [RULE]: rules[RULE] },
  });
  return messages.map(({ ruleId }) => ruleId);
}

it.each([
  ['domain/a.ts', '../solver/a.ts'],
  ['domain/plan/a.ts', '../../main/a.ts'],
  ['domain/a.ts', '../renderer/a.ts'],
  ['domain/a.ts', 'node:fs'],
  ['domain/a.ts', 'fs'],
  ['domain/a.ts', 'svelte'],
  ['solver/a.ts', '../main/a.ts'],
  ['solver/a.ts', '../renderer/a.ts'],
  ['solver/a.ts', 'node:fs'],
  ['solver/a.ts', 'better-sqlite3'],
  ['solver/process.ts', '../main/a.ts'],
  ['solver/process.ts', 'electron'],
  ['main/a.ts', '../renderer/a.ts'],
  ['main/a.ts', '../solver/a.ts'],
  ['main/store/sheets/stored/a.ts', '../../../../domain/a.ts'],
  ['main/store/sheets/stored/a.ts', '../convert-revision.ts'],
  ['main/hosts/cli/a.ts', 'electron'],
  ['main/hosts/electron/a.ts', '../../../renderer/a.ts'],
  ['renderer/a.ts', '../main/a.ts'],
  ['renderer/plan/A.svelte', '../../main/a.ts'],
  ['renderer/a.ts', '../solver/a.ts'],
  ['renderer/a.ts', 'node:fs'],
  ['renderer/a.ts', 'electron'],
])('%s may not import %s', async (file, source) => {
  expect(await complaintsAbout(file, `import { a } from '${source}';`)).toEqual([RULE]);
});

it.each([
  ['solver/a.ts', "import { a } from '../domain/a.ts';"],
  ['solver/process.ts', "import { a } from 'node:fs';"],
  ['main/a.ts', "import type { A } from '../solver/a.ts';"],
  ['main/supervisor/a.ts', "import { a } from '../../domain/a.ts';"],
  ['main/store/sheets/stored/a.ts', "import { a } from './version-1.ts';"],
  ['main/hosts/electron/a.ts', "import { a } from 'electron';"],
  ['renderer/a.ts', "import type { A } from '../main/a.ts';"],
])('%s may hold %s', async (file, code) => {
  expect(await complaintsAbout(file, code)).toEqual([]);
});
