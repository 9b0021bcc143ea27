import { readingsUpTo, type Reading } from '../../../../domain/book/analyses/readings.ts';
import type { Samples } from '../../../../domain/book/analyses/samples.ts';
import type { Holding } from '../../../../domain/book/cellar.ts';
import { fills } from '../../../../domain/book/ledger/operation.ts';
import { LANGUAGES } from '../../../../domain/language/language.ts';
import { textsFor } from '../../../../domain/language/texts.ts';
import type { Texts } from '../../../../domain/language/translation.ts';
import type { RowReader, RowContext } from '../../rows/row-reader.ts';
import { squeezed } from '../../rows/wine-cells.ts';
import { isNear } from '../book-write.ts';
import { inBookUnit } from './levels.ts';
import type { FileResult } from './read-analyses.ts';

type AppliesTo = keyof Texts['exportCells']['appliesTo'];

const MEANINGS = new Map(
  LANGUAGES.flatMap((language) =>
    Object.entries(textsFor(language).exportCells.appliesTo).map(
      ([meaning, words]) => [squeezed(words), meaning as AppliesTo] as const,
    ),
  ),
);

function appliesToIn(reader: RowReader): AppliesTo | undefined {
  const { text } = reader.cell('applies-to');
  const meaning = MEANINGS.get(squeezed(text));
  if (text !== '' && !meaning) reader.note({ code: 'ignoredColumn' }, 'applies-to');
  return meaning;
}

/** Leaves out those that an export gives for a vessel's earlier wines. */
export function ofPresentWines(results: readonly FileResult[]): FileResult[] {
  return results.filter(({ reader }) => {
    const appliesTo = reader.column('applies-to') && appliesToIn(reader);
    if (appliesTo === 'earlier') reader.skip({ code: 'earlierWine' });
    return appliesTo !== 'earlier';
  });
}

/**
 * Of the rows of an export, those to write as results, and how many the book has already. A level
 * that the ledger works out is taken only for opening stock, whose past the book does not know.
 */
export function newToBook(
  results: readonly FileResult[],
  samples: Samples,
  { cellar }: RowContext,
): { results: readonly FileResult[]; known: number } {
  if (!results.some(({ reader }) => reader.column('applies-to'))) return { results, known: 0 };
  const holdings = new Map(cellar.holdings.map((held) => [held.vessel.code, held]));
  const refilled = new Set(
    cellar.entries
      .map(({ operation }) => operation)
      .filter((operation) => operation.kind !== 'opening' && fills(operation, operation.vesselId))
      .map(({ vesselId }) => vesselId),
  );

  const isKnown = (result: FileResult, { vessel, lot }: Holding, appliesTo: AppliesTo): boolean => {
    const { reader, column, analyte, date } = result;
    const value = inBookUnit(reader, column, analyte, result) ?? NaN;
    // A blend of results that are censored both ways reads as "<".
    const isSame = (level: Pick<Reading, 'value' | 'qualifier'>): boolean =>
      isNear(level.value, value) && level.qualifier?.[0] === result.qualifier;
    if (appliesTo === 'earlier') {
      return samples.named({ vesselId: vessel.id, date, analyteId: analyte.id }).some(isSame);
    }
    const latest = lot?.readings.get(analyte.id);
    return (
      !!latest && readingsUpTo(latest).some((each) => each.measuredOn === date && isSame(each))
    );
  };

  const unknown = results.filter((result) => {
    const [held, appliesTo] = [holdings.get(result.sample), appliesToIn(result.reader)];
    return !held || !appliesTo || !isKnown(result, held, appliesTo);
  });
  const taken = ofPresentWines(unknown).filter(({ reader, sample, analyte, date }) => {
    const [held, appliesTo] = [holdings.get(sample), appliesToIn(reader)];
    if (!held || (appliesTo !== 'moved' && appliesTo !== 'predicted')) return true;
    const latest = held.lot?.readings.get(analyte.id);
    const isMeasuredSince = appliesTo === 'predicted' && latest && latest.date >= date;
    if (!held.lot || refilled.has(held.vessel.id) || isMeasuredSince) {
      reader.skip({ code: 'workedOut', params: { code: sample } });
      return false;
    }
    if (appliesTo === 'predicted') reader.note({ code: 'predicted', params: { code: sample } });
    return true;
  });
  return { results: taken, known: results.length - unknown.length };
}
