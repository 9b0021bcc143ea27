import { typeset } from '../../../../domain/language/formats.ts';
import type { Guard } from '../../../../domain/plan/limits/margin.ts';
import type { Wording } from '../../../../domain/plan/wording.ts';
import type { Problem } from '../../../../domain/problem/schema.ts';

export function subjectOf({ terms }: Guard, wording: Wording): string {
  return terms.map((id) => wording.analyte(id)).join(' / ');
}

/** A ratio has none. */
export function unitOf({ terms: [analyte, over] }: Guard, problem: Problem): string | undefined {
  const { unit } = problem.analytes.find(({ id }) => id === analyte) ?? {};
  return unit && over === undefined ? typeset(unit) : undefined;
}
