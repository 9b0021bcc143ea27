import { z } from 'zod';
import { lookUp } from '../collections.ts';
import { keysOf, type Path } from '../problem/pointer.ts';
import { PRICE, problemId, type Problem, type Receiver } from '../problem/schema.ts';
import { isTarget, receiversOf, sourceRulesOf } from '../problem/sources.ts';
import { referenceSchema, registersOf, type Basis } from './basis.ts';

export const CELLAR_RULES = [
  'minTransfer',
  'transferLoss',
  'volumeStep',
  'volumeTolerance',
] as const;

/** A pre-blend has limits, but nothing is desired of it. */
const WISHES = ['importance', 'desired', 'weight'];

/** A wine or a pre-blend. */
const wine = referenceSchema;
const tank = referenceSchema;
const side = z.enum(['min', 'max']);
const wish = z.enum(['min', 'desired', 'max', 'weight']);
/** What a ratio or a share is of, and how many of the wine's earlier rules are of the same. */
const rule = { subject: z.string().max(1e6), repeat: z.int().min(0) };

/** A number of a problem that can be adjusted, named by what it belongs to and not by position. */
export const placeSchema = z.discriminatedUnion('of', [
  z.strictObject({
    of: z.literal('cellar'),
    field: z.enum(CELLAR_RULES),
  }),
  z.strictObject({ of: z.literal('tank'), tank, field: z.enum(['volume', 'heel', 'minUse']) }),
  z.strictObject({
    of: z.literal('wine'),
    wine,
    field: z.enum(['importance', 'maxSources', 'capacity']),
  }),
  z.strictObject({ of: z.literal('volume'), wine, field: wish }),
  z.strictObject({ of: z.literal('specs'), wine, analyte: problemId, field: wish }),
  z.strictObject({ of: z.literal('ratios'), wine, ...rule, field: side }),
  z.strictObject({ of: z.literal('shares'), wine, ...rule, field: side }),
  z.strictObject({
    of: z.literal('sources'),
    wine,
    tank,
    field: z.enum(['minShare', 'maxShare', 'minVolume', 'maxVolume']),
  }),
]);
export type Place = z.output<typeof placeSchema>;

/** Why a place is not in a problem. */
export type Absence = 'wineGone' | 'tankGone' | 'analyteGone' | 'ruleGone' | 'tankNotAllowed';

export type BlendRule = Receiver['ratios' | 'shares'][number];

export function subjectOf(rule: BlendRule): string {
  return JSON.stringify(
    'numerator' in rule
      ? [rule.numerator, rule.denominator]
      : [rule.variety, rule.vintage, rule.origin],
  );
}

/** The place at a JSON Pointer into `problem`, which is the basis's own or an adjusted one. */
export function placeAt(basis: Basis, problem: Problem, pointer: string): Place | undefined {
  const place = placeSchema.safeParse(describe(basis, problem, keysOf(pointer))).data;
  return place && typeof locate(basis, problem, place) !== 'string' ? place : undefined;
}

function describe(basis: Basis, problem: Problem, keys: readonly string[]): unknown {
  const { wines, tanks } = registersOf(basis);
  const [list, index, of, name = ''] = keys;
  const field = keys.at(-1);
  if (keys.length === 1) return { of: 'cellar', field };

  const base = list === 'bases' && keys.length === 3 && problem.bases[Number(index)];
  if (base) return { of: 'tank', tank: tanks.referenceTo(base.id), field };

  const target = (list === 'targets' || list === 'preblends') && problem[list][Number(index)];
  if (!target || keys.length > 5) return undefined;
  const own = { of, wine: wines.referenceTo(target.id), field };
  if (keys.length === 3) return { ...own, of: 'wine' };
  if (keys.length === 4) return of === 'volume' ? own : undefined;
  if (of === 'specs') return { ...own, analyte: name };
  if (of === 'sources') return { ...own, tank: tanks.referenceTo(name) };
  if (of !== 'ratios' && of !== 'shares') return undefined;
  const subjects = target[of].map(subjectOf);
  const subject = subjects[Number(name)];
  const repeat = subjects.slice(0, Number(name)).filter((other) => other === subject).length;
  return { ...own, subject, repeat };
}

export function receiverNamed(
  problem: Problem,
  id: string | undefined,
): { receiver: Receiver; path: Path } | undefined {
  return receiversOf(problem).find(({ receiver }) => receiver.id === id);
}

/** Where a place is in `problem`, whether or not a number is set there. */
export function locate(basis: Basis, problem: Problem, place: Place): Path | Absence {
  const { wines, tanks } = registersOf(basis);
  if (place.of === 'cellar') return [place.field];
  if (place.of === 'tank') {
    const id = tanks.idOf(place.tank);
    const index = problem.bases.findIndex((base) => base.id === id);
    if (index >= 0) return ['bases', index, place.field];
    return id === undefined ? 'tankGone' : 'tankNotAllowed';
  }

  const blend = receiverNamed(problem, wines.idOf(place.wine));
  if (!blend) return 'wineGone';
  const target = blend.receiver;
  const isOfWinesOnly = place.of === 'volume' || WISHES.includes(place.field);
  if (isTarget(target) ? place.field === 'capacity' : isOfWinesOnly) return 'ruleGone';
  const at = (...keys: Path): Path => [...blend.path, ...keys, place.field];
  switch (place.of) {
    case 'wine':
      return at();
    case 'volume':
      return at('volume');
    case 'specs': {
      const { analyte } = place;
      const isKnown = analyte === PRICE || problem.analytes.some(({ id }) => id === analyte);
      return isKnown ? at('specs', analyte) : 'analyteGone';
    }
    case 'sources': {
      const id = tanks.idOf(place.tank);
      if (id === undefined) return 'tankGone';
      const isAllowed = sourceRulesOf(problem, target).some(([source]) => source === id);
      return isAllowed ? at('sources', id) : 'tankNotAllowed';
    }
    default: {
      const positions = target[place.of].flatMap((one, position) =>
        subjectOf(one) === place.subject ? position : [],
      );
      const position = positions[place.repeat];
      return position === undefined ? 'ruleGone' : at(place.of, position);
    }
  }
}

/** The number that `problem` has at a place, or `null` if it has none. */
export function valueAt(basis: Basis, problem: Problem, place: Place): number | null {
  const path = locate(basis, problem, place);
  if (typeof path === 'string') return null;
  const value = path.reduce<unknown>(
    (holder, key) => lookUp(holder as Record<string, unknown> | undefined, String(key)),
    problem,
  );
  if (typeof value === 'number') return value;
  return place.field === 'weight' ? 1 : null;
}

/** The unit of the levels at a place, if it holds levels of an analyte that has one. */
export function levelUnitAt(problem: Problem, place: Place): string | undefined {
  if (place.of !== 'specs' || place.field === 'weight') return undefined;
  return problem.analytes.find(({ id }) => id === place.analyte)?.unit;
}
