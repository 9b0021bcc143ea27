import { convertUnit, tidy } from '../../units.ts';
import { unitsOf, type BookAnalyte } from './analyte.ts';

/** In the stored unit. With `orNone`, a wine may also have none at all. */
type Range = readonly [min: number, typical: number, max: number, orNone?: 'orNone'];

/** Wide enough for sweet, fortified and sparkling wines, so that a question is seldom idle. */
const USUAL = new Map<string, Range>([
  ['alcohol', [5, 13, 23]],
  ['ph', [2.5, 3.4, 4.5]],
  ['total-acidity', [1.5, 4, 10]],
  ['volatile-acidity', [0.05, 0.4, 1.8, 'orNone']],
  ['sugar', [0, 5, 350]],
  ['malic-acid', [0, 1.5, 9]],
  ['lactic-acid', [0, 1.2, 6]],
  ['tartaric-acid', [0.5, 2.5, 10]],
  ['citric-acid', [0, 0.3, 2]],
  ['free-so2', [0.5, 25, 120, 'orNone']],
  ['total-so2', [1, 90, 450, 'orNone']],
  ['density', [0.97, 0.993, 1.16]],
  ['dry-extract', [10, 25, 400]],
  ['glycerol', [2, 7, 30]],
  ['co2', [20, 800, 14_000, 'orNone']],
  ['a420', [0, 2, 15]],
  ['a520', [0, 3, 25]],
  ['a620', [0, 0.7, 6]],
  ['colour-intensity', [0, 7, 40]],
  ['total-polyphenols', [2, 45, 160]],
  ['tannins', [0, 2, 8]],
  ['anthocyanins', [1, 400, 2000, 'orNone']],
  ['3MH', [10, 1500, 25_000, 'orNone']],
  ['3MHA', [0, 150, 4000]],
  ['4MMP', [0, 15, 400]],
  ['IBMP', [0, 8, 100]],
  ['isoamyl-acetate', [20, 2000, 15_000, 'orNone']],
  ['phenylethyl-acetate', [3, 300, 5000, 'orNone']],
  ['ethyl-hexanoate', [10, 700, 4000, 'orNone']],
  ['linalool', [0, 30, 1500]],
  ['geraniol', [0, 20, 1500]],
  ['beta-damascenone', [0, 3, 60]],
  ['2-phenylethanol', [2, 35, 250]],
  ['ethyl-acetate', [2, 60, 350, 'orNone']],
  ['acetaldehyde', [0.5, 30, 600, 'orNone']],
  ['4-ethylphenol', [0, 300, 6000]],
]);

/** A figure as it was written. */
export interface WrittenLevel {
  readonly value: number;
  readonly qualifier?: string | null;
  readonly unit: string;
}

/** Whether a level is more likely a slip than a wine, as 1.35 is for 13.5% vol. */
export function isUnusual({ value, qualifier, unit }: WrittenLevel, analyte: BookAnalyte): boolean {
  const range = analyte.builtIn ? USUAL.get(analyte.id) : undefined;
  const level = range && convertUnit(value, unit, analyte.unit);
  if (!range || level === undefined) return false;
  const [min, , max, orNone] = range;
  if (orNone && (level === 0 || qualifier === '<')) return level > max;
  return level > max || (level < min && qualifier !== '>');
}

const DECIMAL_SHIFTS = [1e-4, 1e-3, 0.01, 0.1, 10, 100, 1000];
/** Any level would be usual in some unit, so those that laboratories seldom use explain nothing. */
const RARE_UNITS = /^(g\/hL|mg\/100 mL|g\/100 mL( H2SO4)?)$/;
const MOST_OFFERED = 2;
/** How many times nearer to typical a candidate must be, to leave the other unoffered. */
const FAR_LIKELIER = 3;

/** What an unusual figure may stand for: the same digits in another unit, or with the mark moved. */
export function likelyLevels(written: WrittenLevel, analyte: BookAnalyte): WrittenLevel[] {
  const typical = analyte.builtIn ? USUAL.get(analyte.id)?.[1] : undefined;
  if (typical === undefined || written.value <= 0) return [];
  const candidates = [
    ...DECIMAL_SHIFTS.map((shift) => ({ ...written, value: tidy(written.value * shift) })),
    ...unitsOf(analyte).flatMap((unit) => (RARE_UNITS.test(unit) ? [] : { ...written, unit })),
  ].filter((candidate) => !isUnusual({ ...candidate, qualifier: null }, analyte));
  // Where both give one level, the unit is the better reason, and it comes last.
  const byLevel = new Map(
    candidates.map((candidate) => [
      convertUnit(candidate.value, candidate.unit, analyte.unit),
      candidate,
    ]),
  );
  const ranked = [...byLevel]
    .map(([level = 0, candidate]) => ({
      candidate,
      gap: Math.max(level / typical, typical / level),
    }))
    .sort((a, b) => a.gap - b.gap);
  return ranked
    .filter(({ gap }) => gap < FAR_LIKELIER * (ranked[0]?.gap ?? 0))
    .slice(0, MOST_OFFERED)
    .map(({ candidate }) => candidate);
}
