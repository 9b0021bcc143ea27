import type { ResultDraft } from '../../../../domain/book/analyses/result.ts';
import type { Samples } from '../../../../domain/book/analyses/samples.ts';
import type { SampledWine } from '../../../../domain/book/analyses/sampling.ts';
import { codeKey } from '../../../../domain/book/names.ts';
import type { ImportAnswer } from '../../../../domain/failures/import-questions.ts';
import { SAMPLED } from '../../../../domain/import/choices.ts';
import type { ImportContext } from '../../context.ts';
import { isNear } from '../book-write.ts';
import type { FileResult } from './read-analyses.ts';

/**
 * Which of a vessel's wines one day's results are of. Where it held several, that is the one which
 * the user names, or else the one that has these very results already. Failing both, it is asked.
 */
export function sampledWine(
  { sample, date, reader }: FileResult,
  vesselId: number,
  results: readonly ResultDraft[],
  samples: Samples,
  { cellar, choices, findings }: ImportContext,
): SampledWine | undefined {
  const wines = cellar.sampling.winesOn(vesselId, date);
  if (wines.length === 1) return wines[0];
  const said = choices.sampled?.findLast(
    (choice) =>
      codeKey(choice.vessel ?? sample) === codeKey(sample) && (choice.date ?? date) === date,
  );
  if (said) return wines.at(said.when === 'before' ? 0 : -1);

  const hasThemAll = (wine: SampledWine): boolean => {
    const kept = samples.resultsOf(wine, vesselId, date);
    return results.every(({ analyteId, value }) =>
      kept.some((one) => one.analyteId === analyteId && isNear(one.value, value)),
    );
  };
  const known = samples.winesOn(vesselId, date).findLast(hasThemAll);
  if (known !== undefined) return known;

  const answers = SAMPLED.map((when): ImportAnswer => ({
    meaning: { code: when },
    choices: { sampled: [{ vessel: sample, date, when }] },
  }));
  const topic = { code: 'sampledWine', params: { vessel: sample, day: date } } as const;
  findings.ask({ place: reader.place(), topic, answers });
  return undefined;
}
