import type { Limits } from '../../language/describe-limits.ts';
import { formatsFor } from '../../language/texts.ts';
import { SIDES, type Problem, type Receiver, type Side } from '../../problem/schema.ts';
import { receiversOf } from '../../problem/sources.ts';
import { blendSubjects, type SubjectSort } from '../../problem/subjects.ts';
import type { WineOutcome } from '../blend.ts';
import type { Wording } from '../wording.ts';
import type { Dimension } from './kind.ts';
import { dimensionOf, kindOf, limitsOn, type Limit } from './limit.ts';
import { nameOfLimit } from './wording.ts';

/** The limits on one thing of a blend, as a line of a table. */
export interface LimitRange extends Limits {
  /** Its first side. */
  readonly limit: Limit;
  readonly subject: string;
  /** The JSON Pointers of its numbers. */
  readonly paths: Partial<Record<Side | 'desired' | 'weight', string>>;
  readonly write: (value: number) => string;
  readonly valueIn: (wine: WineOutcome) => number;
}

const isSet = ({ min, max }: Limits): boolean => min !== undefined || max !== undefined;

/** A blend's ranges on these sorts of subject, in that order. Its own need not be set. */
export function rangesOf(
  problem: Problem,
  receiver: Receiver,
  sorts: readonly SubjectSort[],
  wording: Wording,
): LimitRange[] {
  const blend = receiversOf(problem).find((one) => one.receiver === receiver);
  const subjects = blend ? blendSubjects(problem, blend) : [];
  return sorts
    .flatMap((sort) => subjects.filter(({ of }) => of === sort))
    .flatMap((subject) => [
      ...Map.groupBy(limitsOn(subject, 'all'), (limit) =>
        kindOf(limit).sidesDiffer ? limit : limit.kind,
      ).values(),
    ])
    .flatMap((sides) => rangeOf(sides, wording))
    .filter((range) => isSet(range) || range.limit.of === 'wine');
}

/** What a blend sets apart from its size and its analysis. */
export function rulesOf(problem: Problem, receiver: Receiver, wording: Wording): LimitRange[] {
  return rangesOf(problem, receiver, ['shares', 'ratios', 'sources', 'wine'], wording).filter(
    (range) => isSet(range) && range.limit.kind !== 'capacity',
  );
}

function rangeOf(sides: readonly Limit[], wording: Wording): LimitRange[] {
  const [limit] = sides;
  if (!limit) return [];
  const [min, max] = SIDES.map((wanted) => sides.find(({ side }) => side === wanted));
  const wished = { desired: `${limit.pointer}/desired`, weight: `${limit.pointer}/weight` };
  return [
    {
      limit,
      subject: nameOfLimit(limit, wording),
      min: min?.value,
      max: max?.value,
      paths: { min: min?.path, max: max?.path, ...(limit.of === 'volume' && wished) },
      write: writerOf(dimensionOf(limit), wording),
      valueIn: (wine) => kindOf(limit).standing(limit, wine),
    },
  ];
}

function writerOf(dimension: Dimension, wording: Wording): (value: number) => string {
  if (dimension === 'litres') return wording.volume;
  const format = formatsFor(wording.language);
  return (value) => (dimension === 'fraction' ? format.percent(value) : format.measure(value));
}

const TOUCHING = 1e-5;

/** The limit that a value sits on, and so may hold the plan back. A fixed value has none. */
export function limitReached(value: number, limits: Limits): Side | undefined {
  if (limits.min === limits.max) return undefined;
  return SIDES.find((side) => {
    const limit = limits[side];
    return limit !== undefined && Math.abs(value - limit) <= TOUCHING * Math.abs(limit);
  });
}
