import { z } from 'zod';
import { lookUp } from '../collections.ts';
import { appliesTo, kindOf, limitFieldsOf, type LimitField } from '../plan/limits/limit.ts';
import type { Planning } from '../planning/planning.ts';
import { keysOf, type Path } from '../problem/pointer.ts';
import {
  PRICE,
  problemId,
  SIDES,
  type BlendRule,
  type Problem,
  type Receiver,
} from '../problem/schema.ts';
import { isTarget, receiversOf, sourceRulesOf } from '../problem/sources.ts';
import { subjectAt, type SubjectSort } from '../problem/subjects.ts';
import { referenceSchema, referencesOf } from './references.ts';

export const CELLAR_RULES = [
  'minTransfer',
  'transferLoss',
  'volumeStep',
  'volumeTolerance',
] as const;

/** A wine or a pre-blend. */
const wine = referenceSchema;
const tank = referenceSchema;
const side = z.enum(SIDES);
const wished = z.enum(['min', 'desired', 'max', 'weight']);
/** What a ratio or a share is of, and how many of the wine's earlier rules are of the same. */
const rule = { subject: z.string().max(1e6), repeat: z.int().min(0) };

const fieldOf = (of: SubjectSort, ...others: string[]): z.ZodType<string> =>
  z.enum([...limitFieldsOf(of).map(({ field }) => field), ...others]);

/**
 * How a scenario stores which number of a problem it means: by its subject's records and not by
 * position, so that it survives a change of the book.
 */
export const addressSchema = z.discriminatedUnion('of', [
  z.strictObject({ of: z.literal('cellar'), field: z.enum(CELLAR_RULES) }),
  z.strictObject({ of: z.literal('tank'), tank, field: fieldOf('tank') }),
  z.strictObject({ of: z.literal('wine'), wine, field: fieldOf('wine', 'importance') }),
  z.strictObject({ of: z.literal('volume'), wine, field: wished }),
  z.strictObject({ of: z.literal('specs'), wine, analyte: problemId, field: wished }),
  z.strictObject({ of: z.literal('ratios'), wine, ...rule, field: side }),
  z.strictObject({ of: z.literal('shares'), wine, ...rule, field: side }),
  z.strictObject({
    of: z.literal('sources'),
    wine,
    tank,
    field: z.enum(['minShare', 'maxShare', 'minVolume', 'maxVolume']),
  }),
]);
export type Address = z.output<typeof addressSchema>;

/** Why an address is not in a problem. */
export type Absence = 'wineGone' | 'tankGone' | 'analyteGone' | 'ruleGone' | 'tankNotAllowed';

export const listHolding = (rule: BlendRule): 'ratios' | 'shares' =>
  'numerator' in rule ? 'ratios' : 'shares';

export function ruleKeyOf(rule: BlendRule): string {
  return JSON.stringify(
    'numerator' in rule
      ? [rule.numerator, rule.denominator]
      : [rule.variety, rule.vintage, rule.origin],
  );
}

/** The limit that it names. `undefined` for a number that limits nothing, such as a weight. */
export function limitFieldAt({ of, field }: Pick<Address, 'of' | 'field'>): LimitField | undefined {
  return limitFieldsOf(of).find((one) => one.field === field);
}

/** The address of a JSON Pointer into `problem`, which is the planning's own or an adjusted one. */
export function addressAt(
  planning: Planning,
  problem: Problem,
  pointer: string,
): Address | undefined {
  const subject = subjectAt(problem, pointer);
  if (!subject) return undefined;
  const { wines, tanks } = referencesOf(planning);
  const keys = keysOf(pointer);
  const address = addressSchema.safeParse({
    of: subject.of,
    field: keys.at(-1),
    ...('receiver' in subject && { wine: wines.referenceTo(subject.receiver.id) }),
    ...(subject.of === 'tank' && { tank: tanks.referenceTo(subject.base.id) }),
    ...(subject.of === 'sources' && { tank: tanks.referenceTo(subject.source) }),
    ...(subject.of === 'specs' && { analyte: subject.analyte }),
    ...((subject.of === 'ratios' || subject.of === 'shares') &&
      ruleAt(subject.receiver[subject.of], Number(keys[3]))),
  }).data;
  return address && typeof locate(planning, problem, address) !== 'string' ? address : undefined;
}

function ruleAt(rules: readonly BlendRule[], index: number): { subject?: string; repeat: number } {
  const keys = rules.map(ruleKeyOf);
  const subject = keys[index];
  return { subject, repeat: keys.slice(0, index).filter((other) => other === subject).length };
}

export function receiverNamed(
  problem: Problem,
  id: string | undefined,
): { receiver: Receiver; path: Path } | undefined {
  return receiversOf(problem).find(({ receiver }) => receiver.id === id);
}

/** Where an address is in `problem`, whether or not a number is set there. */
export function locate(planning: Planning, problem: Problem, address: Address): Path | Absence {
  const { wines, tanks } = referencesOf(planning);
  if (address.of === 'cellar') return [address.field];
  if (address.of === 'tank') {
    const id = tanks.idOf(address.tank);
    const index = problem.bases.findIndex((base) => base.id === id);
    if (index >= 0) return ['bases', index, address.field];
    return id === undefined ? 'tankGone' : 'tankNotAllowed';
  }

  const blend = receiverNamed(problem, wines.idOf(address.wine));
  if (!blend) return 'wineGone';
  const target = blend.receiver;
  const limit = limitFieldAt(address);
  // A pre-blend has limits, but nothing is desired of it.
  const isThere = limit ? appliesTo(kindOf(limit), target) : isTarget(target);
  if (!isThere) return 'ruleGone';

  const at = (...keys: Path): Path => [...blend.path, ...keys, address.field];
  switch (address.of) {
    case 'wine':
      return at();
    case 'volume':
      return at('volume');
    case 'specs': {
      const { analyte } = address;
      const isKnown = analyte === PRICE || problem.analytes.some(({ id }) => id === analyte);
      return isKnown ? at('specs', analyte) : 'analyteGone';
    }
    case 'sources': {
      const id = tanks.idOf(address.tank);
      if (id === undefined) return 'tankGone';
      const isAllowed = sourceRulesOf(problem, target).some(([source]) => source === id);
      return isAllowed ? at('sources', id) : 'tankNotAllowed';
    }
    default: {
      const positions = target[address.of].flatMap((one, position) =>
        ruleKeyOf(one) === address.subject ? position : [],
      );
      const position = positions[address.repeat];
      return position === undefined ? 'ruleGone' : at(address.of, position);
    }
  }
}

/** The number that `problem` has at an address, or `null` if it has none. */
export function valueAt(planning: Planning, problem: Problem, address: Address): number | null {
  const path = locate(planning, problem, address);
  if (typeof path === 'string') return null;
  const value = path.reduce<unknown>(
    (holder, key) => lookUp(holder as Record<string, unknown> | undefined, String(key)),
    problem,
  );
  if (typeof value === 'number') return value;
  return address.field === 'weight' ? 1 : null;
}

/** The unit of the levels at an address, if it holds levels of an analyte that has one. */
export function levelUnitAt(problem: Problem, address: Address): string | undefined {
  if (address.of !== 'specs' || address.field === 'weight') return undefined;
  return problem.analytes.find(({ id }) => id === address.analyte)?.unit;
}
