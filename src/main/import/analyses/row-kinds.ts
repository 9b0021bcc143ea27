import { fold } from '../../../domain/reading/text.ts';
import type { RowReader } from '../rows/row-reader.ts';

const MEAN = /^(mean|average|avg|moy|moyenne)\.?( value)?$/;
const DEVIATION =
  /^(r?sd|s\.d\.|std\.? ?dev\.?|stdev|std|standard deviation|deviation|ecart[- ]?type|ecart|cv|%? ?rsd|cv ?%|range|etendue|min|max|median|mediane)$/;
const CONTROL =
  /^(calibrat\w*|calib|cal|etalon\w*|controle?s?|ctrl|qc|cq|quality control|blank|zero\w*|standard\w*|std|temoin|crm|mrc|mri|check|verif\w*|rinse|rincage|clean\w*|nettoyage|pilot|water|eau|reference (wine|material|sample)|vin de reference)(?![a-z])/;
/** What a report with a sample in each column puts beside the samples. */
const NO_SAMPLE =
  /^(normes?|limite?s?|spec\w*|incertitudes?|uncertaint\w+|methode?s?|lod|loq|ld|lq)\b/;

export type RowKind = 'single' | 'replicate' | 'mean' | 'deviation' | 'control';

/** What a row of an analyser's export is, and its sample without a trailing "mean" or "sd". */
export function kindOfRow(reader: RowReader, sample: string): { kind: RowKind; sample: string } {
  const [, stem = '', lastWord = ''] = /^(.*?)[ _(-]*([\p{L}.]+)\)?$/u.exec(sample) ?? [];
  const name = fold(sample);
  const label = fold(reader.cell('replicate').text);
  const type = fold(reader.cell('sample-kind').text);
  if (MEAN.test(name)) return { kind: 'mean', sample: '' };
  if (DEVIATION.test(name)) return { kind: 'deviation', sample: '' };
  if (
    [name, label, type].some((text) => CONTROL.test(text) && !DEVIATION.test(text)) ||
    NO_SAMPLE.test(name)
  ) {
    return { kind: 'control', sample };
  }
  if ([label, type].some((text) => MEAN.test(text))) return { kind: 'mean', sample };
  if ([label, type].some((text) => DEVIATION.test(text))) return { kind: 'deviation', sample };
  if (MEAN.test(fold(lastWord))) return { kind: 'mean', sample: stem };
  if (/^(sd|stdev)$/i.test(lastWord)) return { kind: 'deviation', sample: stem };
  return { kind: label === '' ? 'single' : 'replicate', sample };
}
