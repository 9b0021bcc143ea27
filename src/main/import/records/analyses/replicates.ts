import { sumOf } from '../../../../domain/collections.ts';
import type { RemarkReason } from '../../../../domain/import/consequences.ts';
import { tidy } from '../../../../domain/units.ts';
import type { RowReader } from '../../rows/row-reader.ts';
import type { FileResult } from './read-analyses.ts';

function secondsIntoDay({ reader }: FileResult): number {
  const time = reader.cell('time');
  if (time.value !== undefined) return (time.value % 1) * 86_400;
  const parts = /(\d\d?)[:h](\d\d)(?::(\d\d))? ?([ap]m)?/i.exec(
    `${time.text} ${reader.cell('date').text}`,
  );
  const [, hours = '0', minutes = '0', seconds = '0', half] = parts ?? [];
  const hour =
    half && Number(hours) <= 12 ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return hour * 3600 + Number(minutes) * 60 + Number(seconds);
}

/** The surest column, then the latest time of day, then the last line. */
function latest(first: FileResult, others: readonly FileResult[]): FileResult {
  return others.reduce((best, next) => {
    const lead = best.column.rank - next.column.rank || secondsIntoDay(next) - secondsIntoDay(best);
    return lead >= 0 ? next : best;
  }, first);
}

function average(first: FileResult, replicates: readonly FileResult[]): FileResult {
  first.reader.note({ code: 'averaged' });
  const value = tidy(sumOf(replicates, (each) => each.value) / replicates.length);
  return { ...first, value, qualifier: replicates.find((each) => each.qualifier)?.qualifier };
}

/**
 * One result for each sample, day and analyte: the stated mean, else the average of numbered
 * replicates, else the latest.
 */
export function oneResultEach(read: readonly FileResult[]): FileResult[] {
  const groups = Map.groupBy(
    read,
    ({ sample, date, analyte }) => `${date} ${analyte.id}\n${sample}`,
  );
  const dropped = new Map<RowReader, RemarkReason>();
  const results = [...groups.values()].flatMap((all): FileResult[] => {
    // Beside numbered replicates, a row with another label is some statistic of them.
    const hasReplicates = all.some(({ kind }) => kind === 'replicate');
    const group = all.filter(({ kind, reader }) => {
      const isStatistic = hasReplicates && kind === 'labelled';
      if (isStatistic) dropped.set(reader, { code: 'total' });
      return !isStatistic;
    });
    const [first, ...others] = group;
    if (!first || others.length === 0) return group;
    const [mean, ...laterMeans] = group.filter(({ kind }) => kind === 'mean');
    const areReplicates = group.every(
      ({ kind, units }) => kind === 'replicate' && units.join() === first.units.join(),
    );
    if (!mean && areReplicates) return [average(first, group)];

    const kept = mean ? latest(mean, laterMeans) : latest(first, others);
    const params = { line: kept.reader.place(kept.column).line ?? 0 };
    for (const { reader, kind, value } of group.filter((each) => each !== kept)) {
      if (mean && kind !== 'mean') dropped.set(reader, { code: 'replicate' });
      else if (value !== kept.value) dropped.set(reader, { code: 'superseded', params });
      else if (!dropped.has(reader)) dropped.set(reader, { code: 'repeated', params });
    }
    return [kept];
  });
  for (const [reader, reason] of dropped) reader.skip(reason);
  return results;
}
