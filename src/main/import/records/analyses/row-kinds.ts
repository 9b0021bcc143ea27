import { fold } from '../../../../domain/import/cells/text.ts';
import { isControl, isDeviation, isSpread, MEAN, REPLICATE } from '../../recognition/row-labels.ts';
import type { RowReader } from '../../rows/row-reader.ts';

/** `labelled` has an unknown word where a replicate has its number. */
export type RowKind = 'single' | 'replicate' | 'labelled' | 'mean' | 'deviation' | 'control';

interface SampleRow {
  readonly kind: RowKind;
  /** Without a trailing "mean", "sd" or "rep 2". Empty if the row does not name it. */
  readonly sample: string;
}

interface RowClues {
  /** The row's sample is a vessel's very code, or holds one. */
  readonly names: 'code' | 'vessel' | 'nothing';
  readonly previousSample: string | undefined;
}

/** What a report with a sample in each column puts beside the samples. */
const NO_SAMPLE =
  /^(normes?|target|objectif|cible|limite?s?|spec(s|ifications?)?|incertitudes?|uncertaint\w+|methode?s?|lod|loq|ld|lq)\b/;
const CALIBRATION = /^(calibration|etalonnage)$/;
const NUMBERED_SUFFIX = /^r[eé]p(\.|l|licate?|[eé]tition)? ?#?\d+$/i;

function kindInName(sample: string, previousSample: string | undefined): SampleRow | undefined {
  const name = fold(sample);
  if (MEAN.test(name)) return { kind: 'mean', sample: '' };
  if (isDeviation(name)) return { kind: 'deviation', sample: '' };
  for (const { index, 0: gap } of sample.matchAll(/(?<=.)[ _(-]+/g)) {
    const stem = sample.slice(0, index);
    const suffix = fold(sample.slice(index + gap.length)).replace(/\)$/, '');
    if (MEAN.test(suffix)) return { kind: 'mean', sample: stem };
    if (NUMBERED_SUFFIX.test(suffix)) return { kind: 'replicate', sample: stem };
    // "25 CV" may be a lot, unless it follows the results of "25".
    if (isSpread(suffix) && stem === previousSample) return { kind: 'deviation', sample: stem };
  }
  return undefined;
}

/** What a row of an analyser's export is. */
export function kindOfRow(
  reader: RowReader,
  sample: string,
  { names, previousSample }: RowClues,
): SampleRow {
  const label = fold(reader.cell('replicate').text);
  const type = fold(reader.cell('sample-kind').text);
  const inName = names === 'code' ? undefined : kindInName(sample, previousSample);
  if (inName?.sample === '') return inName;

  const name = names === 'nothing' ? fold(sample) : '';
  // In a French lab, the "contrôle" of a vessel is its routine analysis.
  const isRoutine = names !== 'nothing' && type.startsWith('controle');
  const isCalibration = reader.row.cells.some(
    ({ text }) => /^[ceé]/i.test(text) && CALIBRATION.test(fold(text)),
  );
  const labels = [name, label, isRoutine ? '' : type];
  if (labels.some(isControl) || NO_SAMPLE.test(name) || isCalibration) {
    return { kind: 'control', sample };
  }
  if ([label, type].some((text) => MEAN.test(text))) return { kind: 'mean', sample };
  if ([label, type].some(isDeviation)) return { kind: 'deviation', sample };
  if (inName) return inName;
  return {
    kind: label === '' ? 'single' : REPLICATE.test(label) ? 'replicate' : 'labelled',
    sample,
  };
}
