import { lookUp } from '../collections.ts';
import { keysOf, type Path, pointerTo } from './pointer.ts';
import {
  type Base,
  PRICE,
  type Problem,
  type Receiver,
  type ShareRule,
  type SourceRule,
} from './schema.ts';
import { blendedInPlace, isTarget, receiversOf, sourceRulesOf } from './sources.ts';

/** The sorts of object in a problem that hold numbers, each with what tells one from another. */
interface Subjects {
  cellar: unknown;
  tank: { readonly base: Base; readonly isInPlace: boolean };
  /** A wine or a pre-blend as a whole. */
  wine: { readonly receiver: Receiver };
  volume: { readonly receiver: Receiver };
  specs: { readonly receiver: Receiver; readonly analyte: string };
  ratios: { readonly receiver: Receiver; readonly ratio: Receiver['ratios'][number] };
  shares: { readonly receiver: Receiver; readonly rule: ShareRule };
  sources: { readonly receiver: Receiver; readonly source: string };
}

export type SubjectSort = keyof Subjects;

/** What a limit bears on: the cellar, a tank, a wine's alcohol, its share of Merlot. */
export type LimitSubject<Of extends SubjectSort = SubjectSort> = {
  [Sort in Of]: Subjects[Sort] & {
    readonly of: Sort;
    /** The JSON Pointer of the object that holds its numbers. */
    readonly pointer: string;
    /** That object, if the problem has it. */
    readonly numbers: object | undefined;
  };
}[Of];

export function cellarSubject(problem: Problem): LimitSubject<'cellar'> {
  return { of: 'cellar', pointer: '', numbers: problem };
}

export function tankSubjects(problem: Problem): LimitSubject<'tank'>[] {
  const inPlace = blendedInPlace(problem);
  return problem.bases.map((base, index) => {
    const isInPlace = inPlace.has(base.id);
    return { of: 'tank', pointer: `/bases/${index}`, numbers: base, base, isInPlace };
  });
}

/** A blend that lists no sources limits none, so they are left out unless they are given. */
export function blendSubjects(
  problem: Problem,
  { receiver, path }: { receiver: Receiver; path: Path },
  sources: [string, SourceRule][] = receiver.sources ? sourceRulesOf(problem, receiver) : [],
): LimitSubject[] {
  const own = pointerTo(path);
  const at = <Of extends SubjectSort>(
    of: Of,
    numbers: object | undefined,
    ...keys: Path
  ): Pick<LimitSubject, 'pointer' | 'numbers'> & { of: Of; receiver: Receiver } => {
    return { of, receiver, numbers, pointer: `${own}/${of}${pointerTo(keys)}` };
  };
  return [
    { of: 'wine', receiver, numbers: receiver, pointer: own },
    ...(isTarget(receiver) ? [at('volume', receiver.volume)] : []),
    ...[...problem.analytes.map(({ id }) => id), PRICE].map((analyte) => {
      return { analyte, ...at('specs', lookUp(receiver.specs, analyte), analyte) };
    }),
    ...receiver.ratios.map((ratio, index) => ({ ratio, ...at('ratios', ratio, index) })),
    ...receiver.shares.map((rule, index) => ({ rule, ...at('shares', rule, index) })),
    ...sources.map(([source, rule]) => ({ source, ...at('sources', rule, source) })),
  ];
}

/** The wine or pre-blend that a JSON Pointer leads into. */
export function blendAt(
  problem: Problem,
  pointer: string,
): { receiver: Receiver; path: Path } | undefined {
  const [list, index] = keysOf(pointer);
  return receiversOf(problem).find(({ path }) => path[0] === list && String(path[1]) === index);
}

/** The subject of the number at a JSON Pointer, whether or not the problem sets that number. */
export function subjectAt(problem: Problem, pointer: string): LimitSubject | undefined {
  const blend = blendAt(problem, pointer);
  const isOfSource = blend && keysOf(pointer)[2] === 'sources';
  const subjects = blend
    ? blendSubjects(problem, blend, isOfSource ? sourceRulesOf(problem, blend.receiver) : [])
    : [cellarSubject(problem), ...tankSubjects(problem)];
  const holder = pointer.slice(0, pointer.lastIndexOf('/'));
  return subjects.find((subject) => subject.pointer === holder);
}

/** The id of the blend or the tank that it belongs to. */
export function ownerOf(subject: LimitSubject): string | undefined {
  if (subject.of === 'cellar') return undefined;
  return subject.of === 'tank' ? subject.base.id : subject.receiver.id;
}
