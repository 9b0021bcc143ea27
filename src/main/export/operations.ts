import type { Cellar } from '../../domain/book/cellar.ts';
import { lotNameOf } from '../../domain/book/ledger/operation.ts';
import type { ExportTable } from '../../domain/import/export-table.ts';
import type { Language } from '../../domain/language/language.ts';
import { textsFor } from '../../domain/language/texts.ts';
import { minus } from '../../domain/units.ts';
import { measuredIn, tableFrom } from './columns.ts';

/** A row for each vessel that an operation touches, so the changes of a vessel add up to its stock. */
export function operationsTable(
  { entries, vessels, orders, settings }: Cellar,
  language: Language,
): ExportTable {
  const names = { ...textsFor(language).fieldNames, ...textsFor(language).operationHeadings };
  const codes = new Map(vessels.map(({ id, code }) => [id, code]));
  const references = new Map(orders.map(({ id, reference }) => [id, reference]));
  const { volume } = measuredIn(settings.volumeUnit, language);
  const rows = entries.flatMap(({ operation, movements }) =>
    movements.map((movement) => ({ operation, ...movement })),
  );
  return tableFrom<(typeof rows)[number]>(textsFor(language).tableNames.operations, rows, [
    [names.number, ({ operation }) => operation.id],
    [names.date, ({ operation }) => ({ day: operation.date })],
    [names.time, ({ operation }) => operation.time],
    [names.kind, ({ operation }) => textsFor(language).bookTerms.operation[operation.kind]],
    [names.vessel, ({ vesselId }) => codes.get(vesselId)],
    volume(names.before, ({ before }) => before),
    volume(names.change, ({ before, after }) => minus(after, before)),
    volume(names.after, ({ after }) => after),
    [
      names.lot,
      ({ operation, vesselId }) => (vesselId === operation.vesselId ? lotNameOf(operation) : null),
    ],
    [names.reference, ({ operation }) => references.get(operation.orderId ?? 0)],
    [names.note, ({ operation }) => operation.note],
  ]);
}
