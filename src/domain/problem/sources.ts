import { lookUp } from '../collections.ts';
import { type Base, PRICE, type Problem, type SourceRule, type Target } from './schema.ts';

export interface Source {
  readonly base: Base;
  readonly rule: SourceRule;
}

/** The rule under which a wine draws from a base, or `undefined` if it may not. */
export function sourceRule(target: Target, baseId: string): SourceRule | undefined {
  return target.sources ? lookUp(target.sources, baseId) : {};
}

/** The bases that a wine may draw from, in the problem's order. */
export function sourcesOf(problem: Problem, target: Target): Source[] {
  return problem.bases.flatMap((base) => {
    const rule = sourceRule(target, base.id);
    return rule ? [{ base, rule }] : [];
  });
}

/** A base's value of an analyte, or its price; `undefined` when it is not known. */
export function levelIn(base: Base, analyte: string): number | undefined {
  return analyte === PRICE ? base.price : lookUp(base.analysis, analyte);
}

/** What the pump can reach. */
export function pumpable(base: Base): number {
  return Math.max(0, base.volume - base.heel);
}
