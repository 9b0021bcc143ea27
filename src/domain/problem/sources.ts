import { lookUp } from '../collections.ts';
import type { Litres, ShownLevel } from '../units.ts';
import type { Path } from './pointer.ts';
import {
  type Base,
  type Preblend,
  PRICE,
  type Problem,
  type Receiver,
  type SourceRule,
  type Target,
} from './schema.ts';

export interface Source {
  readonly base: Base;
  readonly rule: SourceRule;
}

interface PreblendSource {
  readonly preblend: Preblend;
  readonly rule: SourceRule;
}

export function isTarget(receiver: Receiver): receiver is Target {
  return 'volume' in receiver;
}

/** The pre-blends and then the wines, each with its place in the problem. */
export function receiversOf(problem: Problem): { receiver: Receiver; path: Path }[] {
  return (['preblends', 'targets'] as const).flatMap((list) =>
    problem[list].map((receiver: Receiver, index) => ({ receiver, path: [list, index] })),
  );
}

export function receiverOf({ preblends, targets }: Problem, id: string): Receiver | undefined {
  return [...preblends, ...targets].find((receiver) => receiver.id === id);
}

/** The rule under which a receiver draws from a source, or `undefined` if it may not. */
export function sourceRule(receiver: Receiver, sourceId: string): SourceRule | undefined {
  return receiver.sources ? lookUp(receiver.sources, sourceId) : {};
}

/** The bases that a receiver may draw from directly, in the problem's order. */
export function sourcesOf(problem: Problem, receiver: Receiver): Source[] {
  return problem.bases.flatMap((base) => {
    const rule = sourceRule(receiver, base.id);
    return rule ? [{ base, rule }] : [];
  });
}

/** The pre-blends that a receiver may draw from. A pre-blend draws from none. */
export function preblendsOf(problem: Problem, receiver: Receiver): PreblendSource[] {
  return problem.preblends.flatMap((preblend) => {
    const rule = isTarget(receiver) && sourceRule(receiver, preblend.id);
    return rule ? [{ preblend, rule }] : [];
  });
}

/** Every base and pre-blend that a receiver may draw from, by id. */
export function sourceRulesOf(problem: Problem, receiver: Receiver): [string, SourceRule][] {
  return [
    ...sourcesOf(problem, receiver).map(({ base, rule }) => ({ id: base.id, rule })),
    ...preblendsOf(problem, receiver).map(({ preblend, rule }) => ({ id: preblend.id, rule })),
  ].map(({ id, rule }) => [id, rule]);
}

/** The bases whose wine can end up in a receiver, directly or through a pre-blend. */
export function basesReaching(problem: Problem, receiver: Receiver): Base[] {
  const takers = [receiver, ...preblendsOf(problem, receiver).map(({ preblend }) => preblend)];
  return problem.bases.filter((base) => takers.some((taker) => sourceRule(taker, base.id)));
}

/** The ids of the bases in whose vessel a blend is made. */
export function blendedInPlace({ preblends, targets }: Problem): Set<string> {
  const rules = [...preblends, ...targets].flatMap(({ sources }) => Object.entries(sources ?? {}));
  return new Set(rules.flatMap(([id, rule]) => (rule.inPlace ? [id] : [])));
}

/** A base's value of an analyte, or its price; `undefined` when it is not known. */
export function levelIn(base: Base, analyte: string): ShownLevel | undefined {
  return analyte === PRICE ? base.price : lookUp(base.analysis, analyte);
}

/** What the pump can reach. */
export function pumpable(base: Base): Litres {
  return Math.max(0, base.volume - base.heel);
}
