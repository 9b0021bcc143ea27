import { toShownUnit } from '../../../../domain/book/analyses/analyte.ts';
import type { ResultDraft } from '../../../../domain/book/analyses/result.ts';
import { Samples } from '../../../../domain/book/analyses/samples.ts';
import { addDays } from '../../../../domain/book/days.ts';
import type { Effect } from '../../../../domain/import/consequences.ts';
import { enterResult } from '../../../store/records/results.ts';
import type { RowContext } from '../../rows/row-reader.ts';
import type { FileTable } from '../../tables/table.ts';
import { analyteWrites, isNear, NO_WRITE, type BookWrite } from '../book-write.ts';
import { newToBook } from './exported-results.ts';
import { ofKnownVessels } from './known-vessels.ts';
import { inBookUnit } from './levels.ts';
import { readAnalyses, type FileResult } from './read-analyses.ts';
import { oneResultEach } from './replicates.ts';
import { sampledWine } from './sampled-wine.ts';

export function resultWrites(tables: readonly FileTable[], context: RowContext): BookWrite[] {
  const { cellar, today } = context;
  const samples = new Samples(cellar);
  const news = newToBook(ofKnownVessels(readAnalyses(tables, context), context), samples, context);
  const results = oneResultEach(news.results);
  const vesselIds = new Map(cellar.vessels.map(({ code, id }) => [code, id]));
  const shown = new Map(cellar.analytes.map((analyte) => [analyte.id, analyte]));
  const tomorrow = addDays(today, 1);

  const writesOfSample = (sample: readonly FileResult[]): BookWrite[] => {
    const [first] = sample;
    const vesselId = first && vesselIds.get(first.sample);
    if (!first || vesselId === undefined) return [];
    const { date, reader } = first;
    const read = sample.flatMap((result) => {
      const { column, analyte, qualifier = null } = result;
      const value = inBookUnit(result.reader, column, analyte, result);
      if (value === undefined) return [];
      return [{ result, draft: { vesselId, analyteId: analyte.id, date, value, qualifier } }];
    });
    const drafts = read.map(({ draft }) => draft);
    const wine = sampledWine(first, vesselId, drafts, samples, context);
    if (wine === undefined) return [];
    const after = wine?.operation.id ?? null;
    const writes = read.map(({ result, draft }) =>
      writeFor(
        { sample: result.sample, analyte: shown.get(draft.analyteId) ?? result.analyte },
        { ...draft, after },
        samples,
      ),
    );
    if (writes.every((write) => write === NO_WRITE)) return [NO_WRITE];
    if (date > tomorrow) reader.note({ code: 'futureDate', params: { day: date } });
    if (!cellar.sampling.heldWineOn(vesselId, date))
      reader.note({ code: 'emptyVessel', params: { code: first.sample } });
    return writes;
  };
  const bySample = Map.groupBy(results, ({ sample, date }) => `${date} ${sample}`);
  const analytes = results.map(({ analyte }) => analyte);
  return [
    ...analyteWrites(analytes, context),
    ...[...bySample.values()].flatMap(writesOfSample),
    ...Array.from({ length: news.known }, () => NO_WRITE),
  ];
}

function writeFor(
  { sample, analyte }: Pick<FileResult, 'sample' | 'analyte'>,
  draft: ResultDraft,
  samples: Samples,
): BookWrite {
  const { date, value, qualifier } = draft;
  const former = samples.named(draft).at(-1);
  if (former && isNear(former.value, value) && former.qualifier === qualifier) return NO_WRITE;
  const params = {
    analyte: analyte.names,
    date,
    value: toShownUnit(analyte, value),
    qualifier,
    unit: analyte.shownUnit,
  };
  const effect: Effect = former
    ? {
        code: 'resultChanged',
        params: {
          ...params,
          former: toShownUnit(analyte, former.value),
          formerQualifier: former.qualifier,
        },
      }
    : { code: 'resultAdded', params };
  return { changes: [{ subject: sample, effect }], apply: (db) => enterResult(db, samples, draft) };
}
