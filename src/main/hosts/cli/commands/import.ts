import { InvalidArgumentError, Option, type Command } from 'commander';
import { day } from '../../../../domain/book/fields.ts';
import {
  ADOPTABLE,
  type Adoptable,
  type Choices,
  type ColumnChoice,
  type SampleChoice,
  type VesselChoice,
  type WineChoice,
} from '../../../../domain/failures/import-choices.ts';
import { DATE_ORDERS } from '../../../../domain/import/cells/date.ts';
import {
  HIDDEN_PARTS,
  LISTINGS,
  QUOTED_LINES,
  SAMPLED,
  SPLIT_HEADINGS,
  withAnswer,
} from '../../../../domain/import/choices.ts';
import { IMPORT_KINDS } from '../../../../domain/import/fields.ts';
import { DECIMAL_MARKS } from '../../../../domain/language/formats.ts';
import type { ImportFlags } from '../import-run.ts';
import { languageFor } from '../program.ts';

function dayOption(text: string): string {
  if (!day.safeParse(text).success) throw new InvalidArgumentError('Give a day as YYYY-MM-DD.');
  return text;
}

/** A parser for an option that says one thing about one column, and may be repeated. */
function columnOption(what: 'role' | 'unit') {
  return (text: string, earlier: ColumnChoice[] = []): ColumnChoice[] => {
    const [heading, value] = sidesOf(text, `HEADING=${what.toUpperCase()}`);
    return [...earlier, { heading, [what]: value }];
  };
}

function decimalOption(text: string, earlier: Choices = {}): Choices {
  const [, heading, said] = /^(?:(.+)=)?(.)$/s.exec(text) ?? [];
  const mark = DECIMAL_MARKS.find((known) => known === said);
  if (!mark) throw new InvalidArgumentError('Give a comma or a point, alone or as "HEADING=,".');
  return withAnswer(earlier, heading ? { decimals: [{ heading, mark }] } : { decimal: mark });
}

function sampledOption(text: string, earlier: SampleChoice[] = []): SampleChoice[] {
  const [, vessel, date, said] = /^(?:(.*?)\s*(\d{4}-\d\d-\d\d)?=)?(\w+)$/s.exec(text) ?? [];
  const when = SAMPLED.find((known) => known === said);
  if (!when) throw new InvalidArgumentError('Give before or after, or "T1 2026-03-04=before".');
  return [...earlier, { vessel: vessel?.trim() || undefined, date: date && dayOption(date), when }];
}

function adoptOption(text: string, earlier: Adoptable[] = []): Adoptable[] {
  const named = text.split(',').map((word) => ADOPTABLE.find((known) => known === word.trim()));
  if (named.includes(undefined))
    throw new InvalidArgumentError('Give units, rules or units,rules.');
  return ADOPTABLE.filter((known) => [...earlier, ...named].includes(known));
}

function sidesOf(text: string, form: string): [string, string] {
  const [, left = '', right = ''] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  if (!left.trim() || !right.trim()) throw new InvalidArgumentError(`Give it as ${form}.`);
  return [left.trim(), right.trim()];
}

function wineOption(text: string, earlier: WineChoice[] = []): WineChoice[] {
  const [vessel, sources] = sidesOf(text, 'VESSEL=SOURCE, VESSEL=SOURCE+SOURCE or VESSEL=new');
  return [
    ...earlier,
    { vessel, from: sources === 'new' ? [] : sources.split('+').map((code) => code.trim()) },
  ];
}

function vesselOption(text: string, earlier: VesselChoice[] = []): VesselChoice[] {
  const [name, vessel] = sidesOf(text, 'NAME=CODE');
  return [...earlier, { name, vessel }];
}

function sheetOption(text: string, earlier: number[] = []): number[] {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Give the number of a sheet.');
  return [...earlier, Number(text)];
}

export function addImport(program: Command): void {
  program
    .command('import')
    .description('load stock, analyses or orders from a CSV or xlsx file, whole or not at all')
    .argument('<file>', 'a table in CSV, tab-separated text or xlsx')
    .addOption(
      new Option('--as <kind>', 'what the file holds').choices(IMPORT_KINDS).makeOptionMandatory(),
    )
    .option('--db <file>', 'the cellar book, which is created if there has never been one')
    .option('--dry-run', 'show what would be done, and change nothing')
    .option('--json', 'print the outcome as JSON')
    .addOption(new Option('--dates <order>', 'how to read 03/04/2026').choices(DATE_ORDERS))
    .option(
      '--decimal <mark>',
      'how to read 1,048: "," or ".", or "Density=," for one column',
      decimalOption,
    )
    .option('--date <day>', 'the day of a stock, or of results that have none', dayOption)
    .option('--sheet <name>', 'the only sheet of a workbook to read')
    .addOption(new Option('--hidden <action>', 'for hidden rows and columns').choices(HIDDEN_PARTS))
    .addOption(
      new Option(
        '--quoted-lines <meaning>',
        'what several lines between two quotation marks are',
      ).choices(QUOTED_LINES),
    )
    .addOption(
      new Option(
        '--split-headings <action>',
        'for a heading that a separator may have cut in two',
      ).choices(SPLIT_HEADINGS),
    )
    .option(
      '--unit <heading=unit>',
      'the unit of a column, such as "AT=g/L H2SO4"',
      columnOption('unit'),
    )
    .option(
      '--column <heading=role>',
      'what a column holds, such as "Tq=vessel" or "X=ignore"',
      columnOption('role'),
    )
    .option(
      '--sampled <when>',
      'for a vessel that was filled on the day of its sample: before, after, or "T1=before"',
      sampledOption,
    )
    .addOption(
      new Option(
        '--adopt <what>',
        'set the book to the units of the file, to its label rules, or to both: units,rules',
      ).argParser(adoptOption),
    )
    .addOption(
      new Option(
        '--lists <extent>',
        'whether a stock file lists the whole cellar, so that other vessels are empty',
      ).choices(LISTINGS),
    )
    .option(
      '--wine <vessel=sources>',
      'where a wine of a stock file came from: "T2=T1", "T2=T1+T3", "T2=T2" or "T2=new"',
      wineOption,
    )
    .option(
      '--vessel <name=code>',
      'the vessel that a sample or a row names, such as "Lot 7 bis=T7"',
      vesselOption,
    )
    .option(
      '--despite-sheet <number>',
      'import a stock although it seems to show the work of that sheet',
      sheetOption,
    )
    .action(async (path: string, flags: ImportFlags, command: Command) => {
      if (flags.db === undefined && !flags.dryRun) {
        command.error("error: option '--db <file>' is required without --dry-run");
      }
      // The readers load only here, so that other commands start quickly.
      const { runImport } = await import('../import-run.ts');
      await runImport(path, flags, languageFor(command));
    });
}
