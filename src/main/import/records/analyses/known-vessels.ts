import { onlyOf } from '../../../../domain/collections.ts';
import type { RemarkReason } from '../../../../domain/import/consequences.ts';
import { VesselFinder } from '../../recognition/vessel-finder.ts';
import type { RowContext, RowReader } from '../../rows/row-reader.ts';
import { chosenVessels } from '../chosen-vessels.ts';
import type { FileResult } from './read-analyses.ts';

/** The results whose sample names one vessel of the book, each under that vessel's code. */
export function ofKnownVessels(results: readonly FileResult[], context: RowContext): FileResult[] {
  const finder = VesselFinder.of(context.cellar);
  const chosen = chosenVessels(context);
  const unmatched = new Map<RowReader, RemarkReason>();
  const known = results.flatMap((result) => {
    const { sample, reader } = result;
    const codes = finder.find(chosen(sample) ?? sample).map(({ code }) => code);
    const code = onlyOf(codes);
    if (code !== undefined) return code === sample ? result : { ...result, sample: code };
    unmatched.set(
      reader,
      codes.length === 0
        ? { code: 'unknownVessel', params: { sample } }
        : { code: 'severalVessels', params: { sample, codes } },
    );
    return [];
  });
  for (const [reader, reason] of unmatched) reader.skip(reason);
  const [first] = results;
  if (first && known.length === 0) {
    context.findings.fault({}, { code: 'noKnownVessel', params: { sample: first.sample } });
  }
  return known;
}
