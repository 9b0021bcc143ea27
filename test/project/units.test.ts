import { Linter } from 'eslint';
import { join } from 'node:path';
import ts from 'typescript';
import { parser } from 'typescript-eslint';
import { expect, it } from 'vitest';
import { unitRules } from '../../scripts/lint/units.js';

const MIXES = join(import.meta.dirname, 'unit-mixes.ts');
const CONFIG = join(import.meta.dirname, '../../tsconfig.json');

const { options } = ts.getParsedCommandLineOfConfigFile(CONFIG, { types: [] }, ts.sys);
const program = ts.createProgram([MIXES], options);
const source = program.getSourceFile(MIXES);
// The compiler also reports an expected error that does not come.
const diagnostics = program.getSemanticDiagnostics(source);

it('compiles no mix of units, and each of them once it is converted', () => {
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))).toBe('');
});

it('has the linter refuse a sum or a comparison of two units', () => {
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser, parserOptions: { programs: [program] } },
    plugins: { units: unitRules },
    rules: { 'units/no-mix': 'error' },
  };
  expect(new Linter().verify(source.text, config, MIXES).map(({ message }) => message)).toEqual([
    'This mixes the units mL and L.',
    'This mixes the units mL and L.',
    'This mixes the units shown and stored.',
  ]);
});
