import type { z } from 'zod';
import { lookUp } from '../collections.ts';
import { excerptOf } from '../failures/excerpt.ts';
import { asExpectedKind, type Cause } from '../failures/problem.ts';
import type { Fault } from './consistency.ts';
import { FIELDS_UNDER } from './schema.ts';
import { suggest } from './spelling.ts';

type Issue = z.core.$ZodIssue;

/** The most telling of the schema's complaints, which must carry their input. */
export function shapeFault(issues: readonly Issue[]): Fault {
  // A newer format explains every other complaint, and a misspelt name explains a missing one.
  const issue =
    issues.find(({ path }) => path[0] === 'format') ??
    issues.find(({ code }) => code === 'unrecognized_keys') ??
    issues[0];
  if (!issue) throw new Error('A schema failed without an issue');

  const path = issue.path.filter((key) => typeof key !== 'symbol');
  if (issue.code === 'unrecognized_keys') {
    const name = excerptOf(issue.keys[0] ?? '');
    const fields = lookUp(FIELDS_UNDER, String(path[2] ?? path[0] ?? '')) ?? [];
    const params = { name, suggestion: suggest(name, fields) };
    return { path: [...path, name], cause: { code: 'unknownField', params } };
  }
  if (issue.code === 'invalid_union') {
    // The format's only unions are "one value or a list of them".
    const inner = shapeFault(issue.errors[Array.isArray(issue.input) ? 1 : 0] ?? []);
    return { path: [...path, ...inner.path], cause: inner.cause };
  }
  return { path, cause: causeOf(issue) };
}

function causeOf(issue: Issue): Cause {
  const { input } = issue;
  if (input === undefined) return { code: 'missingField' };
  const found = excerptOf(typeof input === 'number' ? String(input) : JSON.stringify(input));
  switch (issue.code) {
    case 'invalid_type':
      if (input === Infinity || input === -Infinity) return { code: 'hugeNumber' };
      return { code: 'wrongKind', params: { expected: asExpectedKind(issue.expected), found } };
    case 'invalid_value': {
      const allowed = issue.values.map((value) => JSON.stringify(value));
      return { code: 'notOneOf', params: { allowed, found } };
    }
    case 'too_small': {
      if (typeof input !== 'number') return { code: 'empty' };
      const params = { limit: Number(issue.minimum), found };
      return { code: issue.inclusive ? 'atLeast' : 'above', params };
    }
    case 'too_big': {
      const limit = Number(issue.maximum);
      if (typeof input === 'number') return { code: 'atMost', params: { limit, found } };
      return { code: typeof input === 'string' ? 'tooLong' : 'tooMany', params: { limit } };
    }
    default:
      throw new Error(`The problem schema has no wording for ${issue.code}`);
  }
}
