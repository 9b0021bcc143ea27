import { readingsUpTo, type Reading } from '../../domain/book/analyses/readings.ts';
import type { AnalysisResult } from '../../domain/book/analyses/result.ts';
import type { Cellar, Holding } from '../../domain/book/cellar.ts';
import { compareDays } from '../../domain/book/days.ts';
import type { ExportTable } from '../../domain/import/export-table.ts';
import type { Language } from '../../domain/language/language.ts';
import { formatsFor, textsFor } from '../../domain/language/texts.ts';
import type { Texts } from '../../domain/language/translation.ts';
import { isUndetected } from '../../domain/units.ts';
import { levelCell, tableFrom } from './columns.ts';

type Level = Pick<Reading, 'value' | 'qualifier' | 'date'>;

interface Row extends Level {
  readonly analyteId: string;
  readonly appliesTo: keyof Texts['exportCells']['appliesTo'];
}

/** What is known of a wine: its prediction, or else the last result of each day since it was made. */
function presentRows(analyteId: string, latest: Reading, vesselId: number): Row[] {
  const { value, qualifier, basis, measuredOn } = latest;
  // Dated as the oldest result behind it, so that it never looks fresher than it is.
  if (basis === 'predicted')
    return [{ analyteId, value, qualifier, date: measuredOn, appliesTo: 'predicted' }];
  const readings = readingsUpTo(latest);
  const own = readings.slice(readings.findLastIndex((each) => each.basis === 'predicted') + 1);
  return [...new Map(own.map((reading) => [reading.date, reading])).values()]
    .filter((reading) => reading.basis === 'measured')
    .map((reading) => ({
      ...reading,
      analyteId,
      appliesTo: reading.vesselId === vesselId ? 'present' : 'moved',
    }));
}

function rowsOf({ vessel, lot }: Holding, results: readonly AnalysisResult[]): Row[] {
  const present = [...(lot?.readings ?? [])].flatMap(([id, latest]) =>
    presentRows(id, latest, vessel.id),
  );
  const keyOf = ({ analyteId, date, value, qualifier }: Omit<Row, 'appliesTo'>): string =>
    [analyteId, date, value, qualifier].join('\n');
  const listed = new Set(present.filter(({ appliesTo }) => appliesTo === 'present').map(keyOf));
  const earlier = results.filter((result) => !listed.has(keyOf(result)));
  return [...earlier.map((result): Row => ({ ...result, appliesTo: 'earlier' })), ...present];
}

/**
 * One level a row, so that a censored one is still a number. Each row says which wine it is of,
 * since a book without this one's history would give them all to the wine that is there now.
 */
export function analysesTable(
  { holdings, analytes, results }: Cellar,
  language: Language,
): ExportTable {
  const { fieldNames: names, exportCells: words, tableNames } = textsFor(language);
  const format = formatsFor(language);
  const byVessel = Map.groupBy(results, (result) => result.vesselId);
  const known = new Map(analytes.map((analyte, position) => [analyte.id, { analyte, position }]));
  const rows = holdings.flatMap((held) =>
    rowsOf(held, byVessel.get(held.vessel.id) ?? [])
      .flatMap((row) => {
        const entry = known.get(row.analyteId);
        return entry ? [{ vessel: held.vessel, row, ...entry }] : [];
      })
      .sort((a, b) => compareDays(a.row.date, b.row.date) || a.position - b.position),
  );
  return tableFrom(tableNames.analyses, rows, [
    [names.vessel, ({ vessel }) => vessel.code],
    [names.date, ({ row }) => ({ day: row.date })],
    [names.analyte, ({ analyte }) => analyte.names[language]],
    [names.qualifier, ({ row }) => (isUndetected(row) ? null : row.qualifier)],
    [
      names.result,
      ({ analyte, row }) =>
        isUndetected(row) ? format.notDetected.long : levelCell(analyte, row.value),
    ],
    [names.unit, ({ analyte }) => format.unit(analyte.shownUnit)],
    [names['applies-to'], ({ row }) => words.appliesTo[row.appliesTo]],
  ]);
}
