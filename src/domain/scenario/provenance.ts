import { lookUp } from '../collections.ts';
import { dimensionOf, kindOf, limitAt, type Limit } from '../plan/limits/limit.ts';
import type { Planning } from '../planning/planning.ts';
import { keysOf } from '../problem/pointer.ts';
import type { Problem, Target } from '../problem/schema.ts';
import { sourcesOf } from '../problem/sources.ts';
import { legalCeilingsOf } from '../requirements/legal-ceilings.ts';
import type { Requirement, RequirementSource, Threshold } from '../requirements/requirement.ts';
import { meets } from '../verdict/judge.ts';
import { addressAt, ruleKeyOf, valueAt } from './address.ts';

/** `cellar` is the stock and the pump; `wish` is what the user has asked for on the workbench. */
export type LimitSource = RequirementSource | 'file' | 'cellar' | 'wish';

/** A requirement that a number of the problem stands for. */
export type Backing = Requirement & Threshold;

/**
 * The requirements behind a limit, the gravest first. Several can share one: the
 * order's alcohol and the label's, say. The limit is of the adjusted problem.
 */
export function backingOf(planning: Planning, limit: Limit): Backing[] {
  if (!('receiver' in limit)) return [];
  const index = planning.problem.targets.findIndex(({ id }) => id === limit.receiver.id);
  const [ordered, requirements] = [planning.problem.targets[index], planning.requirements?.[index]];
  if (!ordered || !requirements) return [];
  const kind = dimensionOf(limit) === 'price' ? 'price' : kindOf(limit).comesFrom;
  const alike = requirements.filter(
    (one): one is Backing => one.kind === kind && 'side' in one && one.side === limit.side,
  );

  if (limit.of === 'shares') {
    // A label and an order may each limit the same share, and each has a rule of its own.
    const key = ruleKeyOf(limit.rule);
    const position = Number(keysOf(limit.path)[3]);
    const repeat = ordered.shares
      .slice(0, position)
      .filter((rule) => ruleKeyOf(rule) === key && rule[limit.side] !== undefined).length;
    if (ordered.shares[position]?.[limit.side] === undefined) return [];
    return alike
      .filter((one) => one.kind === 'share' && ruleKeyOf(one.match) === key)
      .slice(repeat, repeat + 1);
  }
  if (limit.of !== 'specs' || kind === 'price') return alike;
  const own = alike.filter(
    (one) => one.source !== 'law' && one.kind === 'level' && one.analyteId === limit.analyte,
  );
  return [...lawOn(planning, ordered, requirements, limit), ...own];
}

function lawOn(
  planning: Planning,
  ordered: Target,
  requirements: readonly Requirement[],
  { analyte, side, receiver }: Extract<Limit, { kind: 'spec' }>,
): Backing[] {
  const isConcerned = (one: Requirement): boolean =>
    one.source === 'law' &&
    one.kind === 'level' &&
    (side === 'max' ? one : one.unless)?.analyteId === analyte;
  if (!requirements.some(isConcerned)) return [];
  const colours = sourcesOf(planning.problem, ordered).map(
    ({ base }) => lookUp(planning.lotColours, base.id)?.colour ?? null,
  );
  const ceilings = legalCeilingsOf(requirements, colours);
  return [...ceilings].flatMap(([id, { highest }]): Backing[] => {
    if (!highest) return [];
    const dry = requirements
      .filter((one) => one.kind === 'level')
      .find((one) => one.unless && one.analyteId === id && one.onlyIfRed === highest.onlyIfRed);
    const sugar = dry?.unless;
    if (side === 'max' && id === analyte) {
      const isSweet = !sugar || meets(sugar, lookUp(receiver.specs, sugar.analyteId)?.min ?? 0);
      return [isSweet ? highest : dry];
    }
    // A ceiling that sugar has raised holds the sugar up, for as long as the wine may use it.
    if (side === 'max' || !dry || sugar?.analyteId !== analyte) return [];
    const isUsed = !meets(dry, lookUp(receiver.specs, id)?.max ?? 0);
    return isUsed ? [{ source: 'law', kind: 'level', ...sugar }] : [];
  });
}

/** The requirements that a wine could miss if the limit stood at `value`, or were lifted. */
export function missedAt(backing: readonly Backing[], value: number | null | undefined): Backing[] {
  return backing.filter((one) => value === null || value === undefined || !meets(one, value));
}

/** What the file or the book has at a limit of `problem`, before any adjustment. */
export function originalAt(unadjusted: Planning, problem: Problem, path: string): number | null {
  const place = addressAt(unadjusted, problem, path);
  return place ? valueAt(unadjusted, unadjusted.problem, place) : null;
}

export const isOfCellar = (limit: Limit): boolean => kindOf(limit).comesFrom === 'cellar';

/** Who sets the limit at a pointer into `stated`, as it stands. `undefined` if none is set. */
export function sourceAt(
  unadjusted: Planning,
  stated: Problem,
  path: string,
): LimitSource | undefined {
  const limit = limitAt(stated, path);
  if (limit?.value === undefined) return undefined;
  const setter = backingOf(unadjusted, limit).find((one) => one.limit === limit.value);
  if (setter) return setter.source;
  if (limit.value !== originalAt(unadjusted, stated, path)) return 'wish';
  if (isOfCellar(limit)) return 'cellar';
  return unadjusted.requirements ? 'order' : 'file';
}
