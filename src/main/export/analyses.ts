import { toShownUnit } from '../../domain/book/analyses/analyte.ts';
import type { Cellar } from '../../domain/book/cellar.ts';
import { compareDays } from '../../domain/book/days.ts';
import { describeUnit } from '../../domain/import/cells/unit.ts';
import { tableNames, type ExportTable } from '../../domain/import/export-table.ts';
import { fieldNames } from '../../domain/import/fields.ts';
import type { Language } from '../../domain/language/language.ts';
import { tableFrom } from './columns.ts';

/** One result a row, so that a censored one is still a number. */
export function analysesTable(
  { holdings, analytes, results }: Cellar,
  language: Language,
): ExportTable {
  const names = fieldNames(language);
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
  return tableFrom(tableNames(language).analyses, rows, [
    [names.vessel, ({ vessel }) => vessel.code],
    [names.date, ({ result }) => ({ day: result.date })],
    [names.analyte, ({ analyte }) => analyte.names[language]],
    [names.qualifier, ({ result }) => result.qualifier],
    [names.result, ({ analyte, result }) => toShownUnit(analyte, result.value)],
    [names.unit, ({ analyte }) => describeUnit(analyte.shownUnit, language)],
  ]);
}
