import type { Command } from 'commander';
import { allPassed, stepLine, verdictLine } from '../../../../domain/self-test.ts';
import { DEBUG_LOG, spawnSolver } from '../backend.ts';
import { catchInterruption } from '../interruption.ts';
import { languageFor } from '../program.ts';
import { printLines } from '../terminal.ts';

/** An option, as in the desktop application. Without it, no command still means the usage. */
export function addSelfTest(program: Command): void {
  program
    .option('--self-test', 'check this installation on a temporary book; exit with 0 or 1')
    .on('option:self-test', () => program.action(() => selfTest(program)))
    .hook('preSubcommand', () => {
      if (program.getOptionValue('selfTest')) program.error('error: --self-test takes no command');
    });
}

async function selfTest(program: Command): Promise<void> {
  const language = languageFor(program);
  // It takes seconds, and ending it midway would leave its folder behind.
  catchInterruption();
  const { runSelfTest } = await import('../../self-test.ts');
  const steps = await runSelfTest({
    spawnSolver,
    log: DEBUG_LOG,
    onStep: (step) => printLines([stepLine(step, language)]),
  });
  printLines([verdictLine(steps, language)]);
  process.exitCode = allPassed(steps) ? 0 : 1;
}
