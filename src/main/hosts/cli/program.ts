import { Command, InvalidArgumentError, Option } from 'commander';
import type { z } from 'zod';
import manifest from '../../../../package.json' with { type: 'json' };
import { type Language, languageOf, LANGUAGES } from '../../../domain/language/language.ts';
import { printable, standardError, standardOutput } from './terminal.ts';

export const EXIT = { done: 0, noPlan: 1, badInput: 2 } as const;

/** What every command inherits. */
export function createProgram(): Command {
  const systemLanguage = languageOf(new Intl.DateTimeFormat().resolvedOptions().locale);
  return new Command(manifest.name)
    .description(manifest.description)
    .version(manifest.version)
    .addOption(
      new Option('--lang <language>', 'language of plans, sheets and messages')
        .choices(LANGUAGES)
        .default(systemLanguage),
    )
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => standardOutput.write(text),
      writeErr: (text) => standardError.write(text),
      outputError: (text, write) => write(text.split('\n').map(printable).join('\n')),
    })
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();
}

export function languageFor(command: Command): Language {
  return command.optsWithGlobals<{ lang: Language }>().lang;
}

/** A parser for an option that is a number. */
export function numberOption(schema: z.ZodType<number>, advice: string): (text: string) => number {
  return (text) => {
    const parsed = schema.safeParse(text.trim() === '' ? NaN : Number(text));
    if (!parsed.success) throw new InvalidArgumentError(advice);
    return parsed.data;
  };
}
