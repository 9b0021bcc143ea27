import type { Command } from 'commander';
import { describeFailure, Refusal } from '../../../../domain/failures/failure.ts';
import type { Language } from '../../../../domain/language/language.ts';
import { textsFor } from '../../../../domain/language/texts.ts';
import { assess } from '../../../../domain/plan/assess.ts';
import { isFound, type Plan, type SolveOptions } from '../../../../domain/plan/plan.ts';
import { describeProof } from '../../../../domain/plan/proof.ts';
import type { Problem } from '../../../../domain/problem/schema.ts';
import type { SaveFile } from '../../../files/user-file.ts';
import { checkWritable, writeAtomically } from '../../../files/write.ts';
import type { Emit } from '../../../handlers/events.ts';
import type { Backend } from '../../backend.ts';
import { withBackend } from '../backend.ts';
import { catchInterruption } from '../interruption.ts';
import { EXIT, languageFor } from '../program.ts';
import { engineOption, readProblem, timeLimitOption, type SearchFlags } from '../searching.ts';
import { printJson, printLines, showStatus, tell } from '../terminal.ts';

interface Flags extends SearchFlags {
  readonly json?: true;
  readonly pdf?: string;
}

export function addSolve(program: Command): void {
  program
    .command('solve')
    .description('plan the blends of a problem file; Ctrl-C prints the best plan so far')
    .argument('<file>', 'the problem, in JSON')
    .option('--json', 'print the plan as JSON')
    .option('--pdf <out>', 'write the transfer sheet to this file')
    .addOption(timeLimitOption())
    .addOption(engineOption())
    .action((file: string, flags: Flags, command: Command) =>
      withBackend(saveAt(flags.pdf), (backend) =>
        solve(backend, file, flags, languageFor(command)),
      ),
    );
}

function saveAt(path: string | undefined): SaveFile {
  return async ({ bytes }) => {
    if (path === undefined) return { kind: 'cancelled' };
    await writeAtomically(path, bytes);
    return { kind: 'saved', path };
  };
}

async function solve(
  backend: Backend,
  file: string,
  { json, pdf, timeLimit, lp }: Flags,
  language: Language,
): Promise<void> {
  backend.warmUp();
  const problem = await readProblem(backend, file);
  if (pdf !== undefined) await checkWritable(pdf, file);

  const plan = await search(backend, problem, { timeLimit, engine: lp }, language);
  // Printed first, so that a sheet that cannot be written does not lose the plan.
  if (json) {
    printJson(withOutcomes(problem, plan));
  } else {
    // Measuring the width of text needs Unicode tables that are slow to load.
    const { planReport } = await import('../plan-report.ts');
    printLines(planReport(problem, plan, language));
  }

  if (!isFound(plan)) {
    process.exitCode = EXIT.noPlan;
    if (pdf !== undefined) tell(textsFor(language).solveCommand.notWritten(pdf));
  } else if (pdf !== undefined) {
    await backend.call('sheet.save', { problem, plan, language });
    tell(textsFor(language).solveCommand.written(pdf));
  }
}

/** If the solver dies, its last checked plan is still the user's. */
async function search(
  backend: Backend,
  problem: Problem,
  options: Partial<SolveOptions>,
  language: Language,
): Promise<Plan> {
  let lastFound: Plan | undefined;
  const emit: Emit = (message) => {
    if (message.event !== 'plan.progress') return;
    const { plan } = message.payload;
    if (isFound(plan)) lastFound = plan;
    const quality = isFound(plan) ? describeProof(problem, plan, language).headline : '';
    showStatus(`${textsFor(language).solveCommand.searching(plan.seconds)} ${quality}`);
  };
  try {
    const caller = { signal: catchInterruption(), emit };
    return await backend
      .call('plan.solve', { searchId: 'solve', problem, options }, caller)
      .finally(() => showStatus(''));
  } catch (error) {
    if (!lastFound || !(error instanceof Refusal)) throw error;
    if (error.failure.code === 'solver.wrongPlan') throw error;
    tell(describeFailure(error.failure, language));
    return lastFound;
  }
}

function withOutcomes(problem: Problem, plan: Plan): object {
  if (!isFound(plan)) return { ...plan, preblends: [], wines: [], tanks: [] };
  const { preblends, wines, tanks } = assess(problem, plan.transfers);
  return { ...plan, preblends, wines, tanks };
}
