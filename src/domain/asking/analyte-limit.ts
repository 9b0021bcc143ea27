import { excerptOf } from '../failures/excerpt.ts';
import { Refusal } from '../failures/failure.ts';
import { limitAt, type Limit } from '../plan/limits/limit.ts';
import { parseProblem } from '../problem/parse.ts';
import { pointerTo } from '../problem/pointer.ts';
import { PRICE, type Problem } from '../problem/schema.ts';
import { receiversOf } from '../problem/sources.ts';
import { suggest } from '../problem/spelling.ts';
import { withLimit } from '../problem/with-limit.ts';

export interface AnalyteLimitName {
  readonly target: string;
  readonly analyte: string;
  readonly side: Limit['side'];
}

/** The limit that a user names, which `file` need not set. Refuses one that it could not set. */
export function analyteLimit(
  problem: Problem,
  { target, analyte, side }: AnalyteLimitName,
  file: string,
): Limit {
  const unknown = (
    code: 'unknownTarget' | 'unknownAnalyte',
    given: string,
    known: string[],
  ): Refusal => {
    const name = excerptOf(given);
    const cause = { code, params: { name, suggestion: suggest(name, known) } };
    return new Refusal({ code: 'problem.invalid', params: { file, place: {}, cause } });
  };
  const blends = receiversOf(problem);
  const blend = blends.find(({ receiver }) => receiver.id === target);
  if (!blend)
    throw unknown(
      'unknownTarget',
      target,
      blends.map(({ receiver }) => receiver.id),
    );
  const limit = limitAt(problem, pointerTo([...blend.path, 'specs', analyte, side]));
  if (!limit)
    throw unknown('unknownAnalyte', analyte, [...problem.analytes.map(({ id }) => id), PRICE]);
  // This names any base that lacks a value of it.
  parseProblem(withLimit(problem, limit.path, limit.value), file);
  return limit;
}
