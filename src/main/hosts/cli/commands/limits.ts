import { Option, type Command } from 'commander';
import { analyteLimit, type AnalyteLimitName } from '../../../../domain/asking/analyte-limit.ts';
import { REACHES } from '../../../../domain/asking/reach.ts';
import type { Language } from '../../../../domain/language/language.ts';
import { textsFor } from '../../../../domain/language/texts.ts';
import type { Limit } from '../../../../domain/plan/limits/limit.ts';
import { LimitWording } from '../../../../domain/plan/limits/wording.ts';
import type { AnswerTo, Extreme } from '../../../../domain/plan/questions.ts';
import { wordingFor } from '../../../../domain/plan/wording.ts';
import type { Problem } from '../../../../domain/problem/schema.ts';
import type { Backend } from '../../backend.ts';
import { saveNothing, withBackend } from '../backend.ts';
import { catchInterruption } from '../interruption.ts';
import { EXIT, languageFor } from '../program.ts';
import { engineOption, readProblem, timeLimitOption, type SearchFlags } from '../searching.ts';
import { printJson, printLines, showStatus, tell } from '../terminal.ts';

interface Flags extends SearchFlags, AnalyteLimitName {
  readonly json?: true;
}

export function addLimits(program: Command): void {
  program
    .command('limits')
    .description('say how far a limit can be tightened, at all and without a worse plan')
    .argument('<file>', 'the problem, in JSON')
    .requiredOption('--target <id>', 'the wine or pre-blend')
    .requiredOption('--analyte <id>', 'the analyte, or price')
    .addOption(
      new Option('--side <side>', 'the limit').choices(['min', 'max']).makeOptionMandatory(),
    )
    .option('--json', 'print the proved values as JSON')
    .addOption(timeLimitOption())
    .addOption(engineOption())
    .action((file: string, flags: Flags, command: Command) =>
      withBackend(saveNothing, (backend) => printReach(backend, file, flags, languageFor(command))),
    );
}

async function printReach(
  backend: Backend,
  file: string,
  flags: Flags,
  language: Language,
): Promise<void> {
  const problem = await readProblem(backend, file);
  const limit = analyteLimit(problem, flags, file);
  const signal = catchInterruption();
  showStatus(textsFor(language).limitsCommand.searching);
  const question = { kind: 'reach', path: limit.path } as const;
  const options = { timeLimit: flags.timeLimit, engine: flags.lp };
  const answer = (await backend
    .call('plan.ask', { searchId: 'limits', problem, question, options }, { signal })
    .finally(() => showStatus(''))) as AnswerTo<'reach'>;

  if (flags.json) {
    printJson({ feasible: proved(answer.feasible), sameError: proved(answer.sameError) });
  } else {
    printLines(reachReport(problem, limit, answer, language));
  }
  if (answer.feasible) return;
  process.exitCode = EXIT.noPlan;
  tell(textsFor(language).reach[answer.complete ? 'noPlan' : 'cutShort']);
}

const proved = (extreme: Extreme | null): number | null => (extreme?.proved ? extreme.value : null);

function reachReport(
  problem: Problem,
  limit: Limit,
  answer: AnswerTo<'reach'>,
  language: Language,
): string[] {
  const text = { ...textsFor(language).limitsCommand, ...textsFor(language).reach };
  const words = new LimitWording(problem, wordingFor(language));
  const write = (extreme: Extreme | null): string => {
    if (!extreme) return text.unknown;
    const value = words.offer(limit, extreme.value);
    return extreme.proved ? value : `${value} (${text.unproved})`;
  };
  return [
    words.fullName(limit),
    text.line(text.now, limit.value === undefined ? text.none : words.amount(limit, limit.value)),
    ...REACHES.map((reach) => text.line(text[reach], write(answer[reach]))),
  ];
}
