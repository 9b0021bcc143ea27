import type { Path } from '../../problem/pointer.ts';
import { PRICE, SIDES, type Problem, type Receiver, type Side } from '../../problem/schema.ts';
import { isTarget, receiversOf } from '../../problem/sources.ts';
import {
  blendSubjects,
  cellarSubject,
  subjectAt,
  tankSubjects,
  type LimitSubject,
  type SubjectSort,
} from '../../problem/subjects.ts';
import type { Dimension, LimitKind } from './kind.ts';
import { ratio, spec } from './kinds/analysis.ts';
import { maxSources } from './kinds/max-sources.ts';
import { minTransfer, volumeStep } from './kinds/pump.ts';
import { share } from './kinds/share.ts';
import { capacity, volume } from './kinds/size.ts';
import { sourceShare, sourceVolume } from './kinds/source.ts';
import { heel, minUse, stock } from './kinds/tank.ts';

const KINDS = {
  minTransfer,
  volumeStep,
  volume,
  capacity,
  spec,
  ratio,
  share,
  maxSources,
  sourceShare,
  sourceVolume,
  minUse,
  heel,
  stock,
};

type LimitKindName = keyof typeof KINDS;

/** A number of a problem that can rule plans out. */
export type Limit = {
  [Name in LimitKindName]: LimitSubject<(typeof KINDS)[Name]['of']> & { readonly kind: Name };
}[LimitKindName] & {
  /** A JSON Pointer. */
  readonly path: string;
  readonly side: Side;
  /** `undefined` where the problem sets none. */
  readonly value: number | undefined;
};

export type SetLimit = Limit & { readonly value: number };

export const kindOf = ({ kind }: { readonly kind: LimitKindName }): LimitKind => KINDS[kind];

/** A field in which a subject can hold a limit. */
export interface LimitField {
  readonly kind: LimitKindName;
  readonly side: Side;
  readonly field: string;
}

const FIELDS = Map.groupBy(
  SIDES.flatMap((side) =>
    (Object.keys(KINDS) as LimitKindName[]).flatMap((kind) => {
      const field = KINDS[kind].fields[side];
      return field === undefined ? [] : { kind, side, field };
    }),
  ),
  ({ kind }) => KINDS[kind].of,
);

export const limitFieldsOf = (of: SubjectSort): readonly LimitField[] => FIELDS.get(of) ?? [];

export function appliesTo({ only }: LimitKind, receiver: Receiver): boolean {
  return only !== (isTarget(receiver) ? 'preblends' : 'targets');
}

export function dimensionOf(limit: { kind: LimitKindName; analyte?: string }): Dimension {
  return limit.analyte === PRICE ? 'price' : kindOf(limit).dimension;
}

/** A minimum of 0 asks nothing of what cannot be negative. */
function isSet(kind: LimitKind, side: Side, value: number | undefined): boolean {
  const isSigned = kind.dimension === 'level' || kind.dimension === 'number';
  return value !== undefined && (value !== 0 || side === 'max' || isSigned);
}

/** The limits that a subject sets, or all that it could set. */
export function limitsOn(subject: LimitSubject, which?: 'set'): SetLimit[];
export function limitsOn(subject: LimitSubject, which: 'all'): Limit[];
export function limitsOn(subject: LimitSubject, which = 'set'): Limit[] {
  const numbers = subject.numbers as Partial<Record<string, number>> | undefined;
  const limits: Limit[] = [];
  for (const { kind, side, field } of limitFieldsOf(subject.of)) {
    const value = numbers?.[field];
    if (which === 'set' && !isSet(KINDS[kind], side, value)) continue;
    if ('receiver' in subject && !appliesTo(KINDS[kind], subject.receiver)) continue;
    limits.push({ kind, side, value, path: `${subject.pointer}/${field}`, ...subject } as Limit);
  }
  return limits;
}

/** Its size, its analysis, its make-up, then its sources: a conflict names them in this order. */
function turnOf(limit: Limit): number {
  if (limit.of === 'wine') return kindOf(limit).dimension === 'litres' ? 0 : 4;
  if (limit.of === 'ratios' || limit.of === 'shares') return limit.side === 'min' ? 2 : 3;
  return limit.of === 'volume' ? 0 : limit.of === 'specs' ? 1 : 5;
}

function limitsOfBlend(problem: Problem, blend: { receiver: Receiver; path: Path }): SetLimit[] {
  const limits = blendSubjects(problem, blend).flatMap((subject) => limitsOn(subject));
  return limits.sort((a, b) => turnOf(a) - turnOf(b));
}

/** The limits that the problem sets: the pump's, each blend's, then each tank's. */
export function limitsOf(problem: Problem): SetLimit[] {
  return [
    ...limitsOn(cellarSubject(problem)),
    ...receiversOf(problem).flatMap((blend) => limitsOfBlend(problem, blend)),
    ...tankSubjects(problem).flatMap((tank) => limitsOn(tank)),
  ];
}

/** The limit at a pointer, which the problem need not set; `undefined` if none can be there. */
export function limitAt(problem: Problem, pointer: string): Limit | undefined {
  const subject = subjectAt(problem, pointer);
  return subject && limitsOn(subject, 'all').find(({ path }) => path === pointer);
}

/** Whether it keeps a tank out of a blend altogether. */
export function excludesSource({ of, side, value }: Limit): boolean {
  return of === 'sources' && side === 'max' && value === 0;
}
