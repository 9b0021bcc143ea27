import { CommanderError } from 'commander';
import { describeFailure, Refusal, type Failure } from '../../../domain/failures/failure.ts';
import { obstacleOf } from '../../files/errors.ts';
import { failureOf } from '../../handlers/dispatch.ts';
import { DEBUG_LOG } from './backend.ts';
import { tellIfShared, waysOutOf } from './book-report.ts';
import { addImport } from './commands/import.ts';
import { addLimits } from './commands/limits.ts';
import { addProblem } from './commands/problem.ts';
import { addSelfTest } from './commands/self-test.ts';
import { addServe } from './commands/serve.ts';
import { addSolve } from './commands/solve.ts';
import { addStock } from './commands/stock.ts';
import { createProgram, EXIT, languageFor } from './program.ts';
import { standardError, standardOutput, tell } from './terminal.ts';

const program = createProgram();
addSolve(program);
addLimits(program);
addImport(program);
addStock(program);
addProblem(program);
addServe(program);
addSelfTest(program);
program.hook('preAction', (_program, command) => {
  const { db } = command.opts<{ db?: string }>();
  if (db !== undefined) tellIfShared(db, languageFor(program));
});

function fail(failure: Failure): void {
  const language = languageFor(program);
  tell(describeFailure(failure, language));
  for (const line of waysOutOf(failure, language)) tell(line);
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

// Last of all, so that no command's own exit code can pass a cut output off as whole.
process.on('exit', () => {
  const { error } = standardOutput;
  if (error) fail({ code: 'output.incomplete', params: { obstacle: obstacleOf(error, 'noFile') } });
  else if (standardError.error) process.exitCode ||= EXIT.badInput;
});
process.on('uncaughtException', (error) => {
  end(error);
  process.exit();
});

program.parseAsync().catch(end);
