import { lookUp } from '../collections.ts';
import type { Path } from '../problem/pointer.ts';
import { PRICE, type Problem, type SourceRule, type Target } from '../problem/schema.ts';
import { levelIn, sourcesOf } from '../problem/sources.ts';
import type { Objection } from './adjustment.ts';

/** Tanks that adjustments keep from a wine, since a missing value is never taken for zero. */
export interface LeftOut {
  /** Absent when they are left out of every wine, as tanks with no price are at least cost. */
  readonly wine?: string;
  readonly analyte: string;
  readonly tanks: readonly string[];
}

/** Something wrong with an adjusted problem, and the numbers of it that have a hand in that. */
export interface Clash {
  readonly objection: Objection;
  readonly parts: readonly Path[];
}

const isForced = ({ minShare, minVolume, inPlace }: SourceRule): boolean =>
  (minShare ?? 0) > 0 || (minVolume ?? 0) > 0 || inPlace === true;

/** The problem without the tanks that lack what it now needs to know of them. */
export function leaveOutUnmeasured(
  problem: Problem,
): { problem: Problem; leftOut: LeftOut[] } | Clash {
  const isCostless = (price?: number): boolean =>
    problem.objective === 'cost' && price === undefined;
  const costless = problem.bases.filter(({ price }) => isCostless(price));
  const mustBeUsed = costless.find(({ minUse }) => minUse > 0);
  if (mustBeUsed) {
    const parts = [['objective'], ['bases', problem.bases.indexOf(mustBeUsed), 'minUse']];
    return { objection: { code: 'lacksValue', tank: mustBeUsed.id, analyte: PRICE }, parts };
  }

  const leftOut: LeftOut[] = [];
  if (costless.length > 0) leftOut.push({ analyte: PRICE, tanks: costless.map(({ id }) => id) });
  const targets: Target[] = [];
  for (const [index, target] of problem.targets.entries()) {
    const sources = sourcesOf(problem, target);
    const needs = Object.keys(target.specs).map((analyte) => ({
      analyte,
      causes: ['min', 'desired', 'max'].map((field) => ['targets', index, 'specs', analyte, field]),
      lacking: sources.filter(({ base }) => levelIn(base, analyte) === undefined),
    }));
    const unpriced = sources.filter(({ base }) => isCostless(base.price));
    const all = [...needs, { analyte: PRICE, causes: [['objective']], lacking: unpriced }];
    for (const { analyte, causes, lacking } of all) {
      const tank = lacking.find(({ rule }) => isForced(rule))?.base.id;
      if (tank === undefined) continue;
      const rule = ['targets', index, 'sources', tank];
      const parts = [...causes, [...rule, 'minShare'], [...rule, 'minVolume']];
      return { objection: { code: 'lacksValue', tank, analyte }, parts };
    }
    for (const { analyte, lacking } of needs.filter((need) => need.lacking.length > 0)) {
      leftOut.push({ wine: target.id, analyte, tanks: lacking.map(({ base }) => base.id) });
    }
    const unfit = new Set(all.flatMap(({ lacking }) => lacking));
    const kept = sources.flatMap((source) =>
      unfit.has(source) ? [] : [[source.base.id, source.rule] as const],
    );
    targets.push(unfit.size > 0 ? { ...target, sources: Object.fromEntries(kept) } : target);
  }
  const bases = problem.bases.filter(({ price }) => !isCostless(price));
  return { problem: { ...problem, bases, targets }, leftOut };
}

/** Drops the analytes of which adjustments have left nothing asked, so that no tank needs them. */
export function withoutIdleSpecs(problem: Problem, original: Problem): Problem {
  const targets = problem.targets.map((target, index) => {
    const before = original.targets[index]?.specs;
    if (target.specs === before) return target;
    const specs = Object.entries(target.specs).filter(
      ([analyte, spec]) =>
        (spec.min ?? spec.max ?? spec.desired) !== undefined || spec === lookUp(before, analyte),
    );
    return { ...target, specs: Object.fromEntries(specs) };
  });
  return { ...problem, targets };
}
