import type { Problem, Side } from '../../problem/schema.ts';
import type { LimitSubject, SubjectSort } from '../../problem/subjects.ts';
import type { Requirement } from '../../requirements/requirement.ts';
import type { TankOutcome, WineOutcome } from '../blend.ts';

/** What a number is of, which decides its range, its unit and how it is written. */
export type Dimension = 'litres' | 'fraction' | 'level' | 'price' | 'count' | 'number';

/** What a plan makes of a subject: all its blends, one tank, or one blend. */
export type SubjectOutcome<Of extends SubjectSort = SubjectSort> = Of extends 'cellar'
  ? readonly WineOutcome[]
  : Of extends 'tank'
    ? TankOutcome
    : WineOutcome;

/** A limit that a set of transfers does not meet. */
export interface BrokenLimit {
  /** The limit's place in the problem, as a JSON Pointer. */
  readonly path: string;
  readonly limit: number;
  readonly value: number;
  /** The transfer that breaks it, for the limits that apply to every transfer. */
  readonly transfer?: { readonly from: string; readonly to: string };
}

type On<Of extends SubjectSort> = LimitSubject<Of> & { readonly path: string; readonly side: Side };
type SetOn<Of extends SubjectSort> = On<Of> & { readonly value: number };

/** All that there is to say of one kind of limit, apart from its texts and the solver's row. */
export interface LimitKind<Of extends SubjectSort = SubjectSort> {
  /** Its subject, and the fields of that which hold it. */
  readonly of: Of;
  readonly fields: Readonly<Partial<Record<Side, string>>>;
  /** Where wines have it and pre-blends do not, or the other way round. */
  readonly only?: 'targets' | 'preblends';
  readonly dimension: Dimension;
  /** The book's stock and pump, or the kind of requirement that it stands for. Else the user. */
  readonly comesFrom?: 'cellar' | Requirement['kind'];

  /** The tightest value that a plan would still meet. Not finite where the plan says nothing. */
  standing(limit: On<Of>, outcome: SubjectOutcome<Of>): number;
  /** The two sides count different things, so they never make one range. */
  readonly sidesDiffer?: boolean;
  /** Makes the tolerance relative to the limit, however small, and to this where it is 0. */
  scaleAtZero?(limit: On<Of>, problem: Problem): number;
  /** For a limit that is not checked by comparing its standing with its value. */
  check?(limit: SetOn<Of>, outcome: SubjectOutcome<Of>): BrokenLimit[];

  /** For a number that a problem must have: a value that is out of the way. */
  lifted?(limit: On<Of>, problem: Problem): number;
  /** False where lifting it could lose a plan. */
  isLiftable?(limit: SetOn<Of>): boolean;
  /** What to suppose in place of lifting it, where that would be nothing that a cellar can do. */
  loosened?(limit: SetOn<Of>, problem: Problem): number;
  /** A remedy leaves alone the limits that have more of this, if it can. By default 0. */
  readonly reluctance?: number;
}

/** Every limit is met within this relative tolerance. */
export const TOLERANCE = 1e-6;

/** Nothing if `value` is on the right side of `limit`. It is written so that NaN is not. */
export function compare(
  { path, side }: { readonly path: string; readonly side: Side },
  value: number,
  limit: number,
  scale = Math.max(1, Math.abs(limit)),
): BrokenLimit[] {
  const room = TOLERANCE * scale;
  const isMet = side === 'min' ? value >= limit - room : value <= limit + room;
  return isMet ? [] : [{ path, limit, value }];
}
