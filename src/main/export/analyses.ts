import { toShownUnit } from '../../domain/book/analyses/analyte.ts';
import type { Cellar } from '../../domain/book/cellar.ts';
import { compareDays } from '../../domain/book/days.ts';
import type { ExportTable } from '../../domain/import/export-table.ts';
import type { Language } from '../../domain/language/language.ts';
import { formatsFor, textsFor } from '../../domain/language/texts.ts';
import { tableFrom } from './columns.ts';

/** One result a row, so that a censored one is still a number. */
export function analysesTable(
  { holdings, analytes, results }: Cellar,
  language: Language,
): ExportTable {
  const names = textsFor(language).fieldNames;
  const byVessel = Map.groupBy(results, (result) => result.vesselId);
  const known = new Map(analytes.map((analyte, position) => [analyte.id, { analyte, position }]));
  const rows = holdings.flatMap(({ vessel }) =>
    (byVessel.get(vessel.id) ?? [])
      .flatMap((result) => {
        const entry = known.get(result.analyteId);
        return entry ? [{ vessel, result, ...entry }] : [];
      })
      .sort((a, b) => compareDays(a.result.date, b.result.date) || a.position - b.position),
  );
  return tableFrom(textsFor(language).tableNames.analyses, rows, [
    [names.vessel, ({ vessel }) => vessel.code],
    [names.date, ({ result }) => ({ day: result.date })],
    [names.analyte, ({ analyte }) => analyte.names[language]],
    [names.qualifier, ({ result }) => result.qualifier],
    [names.result, ({ analyte, result }) => toShownUnit(analyte, result.value)],
    [names.unit, ({ analyte }) => formatsFor(language).unit(analyte.shownUnit)],
  ]);
}
