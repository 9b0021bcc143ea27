import type { Command } from 'commander';
import type { StockLine } from '../../../../domain/book/views/stock.ts';
import type { Language } from '../../../../domain/language/language.ts';
import { formatsFor, textsFor } from '../../../../domain/language/texts.ts';
import { readBook } from '../backend.ts';
import { languageFor } from '../program.ts';
import { printJson, printLines } from '../terminal.ts';

const UNKNOWN = '–';

export function addStock(program: Command): void {
  program
    .command('stock')
    .description('list the wine in a cellar book')
    .requiredOption('--db <file>', 'the cellar book')
    .option('--json', 'print the stock as JSON')
    .action(({ db, json }: { db: string; json?: true }, command: Command) =>
      readBook(db, async (backend) => {
        const stock = await backend.call('cellar.stock', undefined);
        if (json) printJson(stock);
        else printLines(await stockReport(stock, languageFor(command)));
      }),
    );
}

async function stockReport(stock: readonly StockLine[], language: Language): Promise<string[]> {
  if (stock.length === 0) return [textsFor(language).stockCommand.empty];
  // Measuring the width of text needs Unicode tables that are slow to load.
  const { tableLines } = await import('../table.ts');
  const format = formatsFor(language);
  const rows = stock.map(({ vessel, lot, volume, price }) => [
    vessel,
    lot ?? UNKNOWN,
    format.litres(volume),
    price === null ? UNKNOWN : format.money(price),
  ]);
  return tableLines([textsFor(language).stockCommand.heading, ...rows]);
}
