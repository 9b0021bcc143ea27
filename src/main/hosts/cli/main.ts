import { CommanderError } from 'commander';
import { describeFailure, type Failure, Refusal } from '../../../domain/failures/failure.ts';
import { obstacleOf } from '../../files/obstacle.ts';
import { failureOf } from '../../handlers/dispatch.ts';
import { DEBUG_LOG } from './backend.ts';
import { addImport } from './commands/import.ts';
import { addLimits } from './commands/limits.ts';
import { addProblem } from './commands/problem.ts';
import { addSelfTest } from './commands/self-test.ts';
import { addServe } from './commands/serve.ts';
import { addSolve } from './commands/solve.ts';
import { addStock } from './commands/stock.ts';
import { createProgram, EXIT, languageFor } from './program.ts';
import { tell } from './terminal.ts';

const program = createProgram();
addSolve(program);
addLimits(program);
addImport(program);
addStock(program);
addProblem(program);
addServe(program);
addSelfTest(program);

function fail(failure: Failure): void {
  tell(describeFailure(failure, languageFor(program)));
  const isOurFault = failure.code === 'unexpected' || failure.code.startsWith('solver.');
  process.exitCode = isOurFault ? EXIT.noPlan : EXIT.badInput;
}

function end(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has already printed its help or its complaint.
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
    return;
  }
  if (!(error instanceof Refusal)) DEBUG_LOG.write(error);
  fail(failureOf(error));
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early; that is no fault.
  if (error.code === 'EPIPE') return;
  const obstacle = obstacleOf(error, 'noFile');
  fail({ code: 'file.unwritable', params: { path: 'stdout', obstacle } });
});
process.stderr.on('error', () => undefined);
process.on('uncaughtException', (error) => {
  end(error);
  process.exit();
});

program.parseAsync().catch(end);
