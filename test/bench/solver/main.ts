import { cpus, loadavg } from 'node:os';
import { Command, InvalidArgumentError } from 'commander';
import { DEFAULT_TIME_LIMIT, solveOptionsSchema } from '../../../src/domain/plan/plan.ts';
import { type Contest, contestOn, peerNames, type Settings } from './contest.ts';
import { disagreementsOf } from './result.ts';
import { scipVersion } from './scip.ts';
import { estateSet, type ProblemSet, scalingSets, setsAt } from './sets.ts';
import { LEGEND, openResults, printSummary } from './tables.ts';

const EXIT = { fault: 1, usage: 2 };

function timeLimitFrom(text: string): number {
  const { data } = solveOptionsSchema.shape.timeLimit.safeParse(Number(text));
  if (data === undefined)
    throw new InvalidArgumentError('It must be a positive number of seconds.');
  return data;
}

function flag(fault: string): void {
  console.log(fault);
  process.exitCode = EXIT.fault;
}

async function runSet({ title, entries }: ProblemSet, settings: Settings): Promise<Contest[]> {
  console.log(`\n${title}`);
  const printRow = openResults(
    entries.map(({ name }) => name),
    peerNames(settings),
  );
  const all: Contest[] = [];
  for (const { name, problems } of entries) {
    const contests: Contest[] = [];
    try {
      for (const problem of problems) contests.push(await contestOn(problem, settings));
    } catch (error) {
      flag(`FAILURE on ${name}: ${error.message}`);
      continue;
    }
    printRow(name, contests);
    for (const { own, peers } of contests) {
      for (const [peer, result] of Object.entries(peers)) {
        for (const how of disagreementsOf(own, result))
          flag(`DISAGREEMENT with ${peer} on ${name}: ${how}`);
      }
    }
    all.push(...contests);
  }
  return all;
}

const command = new Command('npm run bench --')
  .description('Times the solver beside its peers, and checks every plan.')
  .argument('[paths...]', 'problem files, or folders of them (default: generated estates)')
  .option('--scaling', 'time generated series of more and more wines, tanks and analytes')
  .option('--scip <binary>', 'time this SCIP as a peer')
  .option(
    '--time-limit <seconds>',
    'for each solver on each problem',
    timeLimitFrom,
    DEFAULT_TIME_LIMIT,
  )
  .option('--no-peers', 'time our solver alone')
  .exitOverride(({ exitCode }) => process.exit(exitCode && EXIT.usage))
  .parse();
const settings = command.opts<Settings & { scaling?: boolean }>();

let sets: ProblemSet[];
const software = [`Node ${process.versions.node}`];
try {
  sets = [...setsAt(command.args), ...(settings.scaling ? scalingSets() : [])];
  if (sets.length === 0) sets = [estateSet()];
  if (settings.peers && settings.scip) software.push(`SCIP ${scipVersion(settings.scip)}`);
} catch (error) {
  command.error(error.code === 'ENOENT' ? `${error.path} does not exist` : error.message);
}

console.log(`${cpus().length} x ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`);
console.log(`${software.join(', ')}; time limit ${settings.timeLimit} s\n${LEGEND}`);
const outcomes: [string, Contest[]][] = [];
for (const set of sets) outcomes.push([set.title, await runSet(set, settings)]);
for (const [title, contests] of outcomes) printSummary(title, contests, peerNames(settings));
if (process.exitCode) console.log('\nThese figures do not stand: see the faults flagged above.');
