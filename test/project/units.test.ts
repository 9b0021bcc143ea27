import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';

const MIXES = join(import.meta.dirname, 'unit-mixes.ts');
const CONFIG = join(import.meta.dirname, '../../tsconfig.json');

// The compiler also reports an expected error that does not come.
it('compiles no mix of units, and each of them once it is converted', () => {
  const { options } = ts.getParsedCommandLineOfConfigFile(CONFIG, { types: [] }, ts.sys);
  const program = ts.createProgram([MIXES], options);
  const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(MIXES));
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))).toBe('');
}, 60_000);
