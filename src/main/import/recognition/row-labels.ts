/* What analysers and labs write on the rows that are not plain samples. All take folded text. */

export const MEAN =
  /^(mean|average|avg|ave|moy|moyenne|media|promedio|mittel(wert)?|mw)\.?( value)?$/;

export const SUM =
  /^((grand?|sous|ss?\/?|sub|zwischen|gesamt|end|teil)[- ]?)?(total[eis]?|totales|totaux|totais|sum|summe|som+[ae]|suma|cumul)\b|^tot\.|^(all|toutes|tous)( [a-z ]+)?$|^(ensemble|overall|(ins)?gesamt(bestand|menge)?):?$|^gesamt |\b((sub)?total[es]?|gesamt)$/;
export const COUNT = /^(nombre|number of|anzahl|numero d[ei])\b|^count ?:?$/;

const SPREAD =
  /^%? ?(rel(ative|\.)? ?)?(r?sd|s\.d|st(andar)?d?\.? ?dev(iation)?|std|deviation|(standard|std\.? ?)abw\w*|desvi(acion|o)( \w+)?|dev(iazione|\.) ?st\w*|ecart([- ]?type)?|e\.t|cv|σ|variance|diff(erence)?)\.? ?(%|\(%\))?$/;
const EXTREME = /^(range|etendue|min(i|imum)?|max(i|imum)?|mediane?)\.?$/;

export const isSpread = (label: string): boolean => SPREAD.test(label);
export const isDeviation = (label: string): boolean => isSpread(label) || EXTREME.test(label);

/** As in "2", "b", "Rep 2" or "duplicate". */
export const REPLICATE = /^([a-z]|[a-z .#°]*\d+(\/\d+|\.0)?|dup\w*|rep\w*|bis|original)$/;

const CONTROL_START =
  /^(calib|controle?s?|ctrl|quality control|blank|standard\w*|std|mri|check|verif\w*|rinse|rincage|clean\w*|nettoyage|ref(erence|\.)? (wine|material|sample)|vin de reference)(?![a-z])/;
/** With another word, as in "Zero dosage", these may name a wine. */
const CONTROL_ALONE =
  /^(cal|zero(ing)?|pilot|water|eau)([^a-z]*$| (set\w*|check|std|sample|distil\w*))/;
const CONTROL_WORD =
  /(?<![a-z])(calibra\w+|etalon\w*|qc|cq|temoin|crm|mrc|buffer|tampon|(daily|system) check)(?![a-z])/;

export const isControl = (label: string): boolean =>
  [CONTROL_START, CONTROL_ALONE, CONTROL_WORD].some((words) => words.test(label)) &&
  !isDeviation(label);

/** Whether the cells of a column, whatever its heading, number replicates and name their mean. */
export function areReplicateLabels(labels: readonly string[]): boolean {
  const fits = (label: string): boolean =>
    MEAN.test(label) || isDeviation(label) || REPLICATE.test(label);
  const sumsUp = labels.some((label) => MEAN.test(label) || isSpread(label));
  return sumsUp && labels.every(fits);
}
