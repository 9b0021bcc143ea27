import type { Command } from 'commander';
import { describeNote } from '../../../../domain/planning/notes.ts';
import { readBook } from '../backend.ts';
import { languageFor } from '../program.ts';
import { printJson, tell } from '../terminal.ts';

export function addProblem(program: Command): void {
  program
    .command('problem')
    .description('print the problem file for the open orders of a cellar book')
    .requiredOption('--db <file>', 'the cellar book')
    .option('--json', 'changes nothing: a problem file is always JSON')
    .action(({ db }: { db: string }, command: Command) =>
      readBook(db, async (backend) => {
        const { problem, notes } = await backend.call('orders.problem', {});
        for (const note of notes) tell(describeNote(note, languageFor(command)));
        printJson(problem);
      }),
    );
}
