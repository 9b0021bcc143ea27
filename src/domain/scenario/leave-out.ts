import { lookUp } from '../collections.ts';
import type { Path } from '../problem/pointer.ts';
import {
  type Base,
  PRICE,
  type Problem,
  type Receiver,
  type SourceRule,
  type Spec,
} from '../problem/schema.ts';
import { levelIn, preblendsOf, sourcesOf } from '../problem/sources.ts';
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

export const isForced = ({ minShare, minVolume, inPlace }: SourceRule): boolean =>
  (minShare ?? 0) > 0 || (minVolume ?? 0) > 0 || inPlace === true;

export const isCostless = ({ objective }: Problem, { price }: Base): boolean =>
  objective === 'cost' && price === undefined;

export function analytesNamedBy({ specs, ratios }: Receiver): string[] {
  const terms = ratios.flatMap(({ numerator, denominator }) => [numerator, denominator]);
  return [...new Set([...Object.keys(specs), ...terms])];
}

/** A level that a ratio divides by is of no use unless it is above 0. */
export function lacks({ ratios }: Receiver, base: Base, analyte: string): boolean {
  const level = levelIn(base, analyte);
  if (level === undefined) return true;
  return level <= 0 && ratios.some(({ denominator }) => denominator === analyte);
}

/** The problem without the tanks that lack what it now needs to know of them. */
export function leaveOutUnmeasured(
  problem: Problem,
): { problem: Problem; leftOut: LeftOut[] } | Clash {
  const costless = problem.bases.filter((base) => isCostless(problem, base));
  const mustBeUsed = costless.find(({ minUse }) => minUse > 0);
  if (mustBeUsed) {
    const parts = [['objective'], ['bases', problem.bases.indexOf(mustBeUsed), 'minUse']];
    return { objection: { code: 'lacksValue', tank: mustBeUsed.id, analyte: PRICE }, parts };
  }

  const leftOut: LeftOut[] = [];
  if (costless.length > 0) leftOut.push({ analyte: PRICE, tanks: costless.map(({ id }) => id) });
  const narrowed = { ...problem, preblends: [...problem.preblends], targets: [...problem.targets] };
  // The pre-blends come first, since what can reach a wine depends on what they still take.
  for (const list of ['preblends', 'targets'] as const) {
    for (const [index, receiver] of problem[list].entries()) {
      const sifted = sift(narrowed, receiver, [list, index]);
      if ('objection' in sifted) return sifted;
      leftOut.push(...sifted.leftOut);
      if (sifted.sources) narrowed[list][index] = { ...receiver, sources: sifted.sources };
    }
  }
  const bases = problem.bases.filter((base) => !isCostless(problem, base));
  return { problem: { ...narrowed, bases }, leftOut };
}

/** `sources` is absent if all can stay. A pre-blend lacks what any of its tanks lacks. */
function sift(
  problem: Problem,
  receiver: Receiver,
  path: Path,
): { sources?: Receiver['sources']; leftOut: LeftOut[] } | Clash {
  const direct = sourcesOf(problem, receiver).map(({ base, rule }) => ({
    id: base.id,
    rule,
    bases: [base],
  }));
  const sources = [
    ...direct,
    ...preblendsOf(problem, receiver).map(({ preblend, rule }) => {
      return { id: preblend.id, rule, bases: sourcesOf(problem, preblend).map(({ base }) => base) };
    }),
  ];
  const needs = analytesNamedBy(receiver).map((analyte) => ({
    analyte,
    causes: [
      ...['min', 'desired', 'max'].map((field) => [...path, 'specs', analyte, field]),
      ...receiver.ratios.flatMap(({ numerator, denominator }, index) =>
        [numerator, denominator].includes(analyte) ? [[...path, 'ratios', index]] : [],
      ),
    ],
    lacking: sources.filter(({ bases }) => bases.some((base) => lacks(receiver, base, analyte))),
  }));
  const unpriced = direct.filter(({ bases }) => bases.some((base) => isCostless(problem, base)));
  const all = [...needs, { analyte: PRICE, causes: [['objective']], lacking: unpriced }];
  for (const { analyte, causes, lacking } of all) {
    const tank = lacking.find(({ rule }) => isForced(rule))?.id;
    if (tank === undefined) continue;
    const minimums = ['minShare', 'minVolume'].map((field) => [...path, 'sources', tank, field]);
    return { objection: { code: 'lacksValue', tank, analyte }, parts: [...causes, ...minimums] };
  }

  const leftOut = needs
    .filter(({ lacking }) => lacking.length > 0)
    .map(({ analyte, lacking }) => ({
      wine: receiver.id,
      analyte,
      tanks: lacking.map(({ id }) => id),
    }));
  const unfit = new Set(all.flatMap(({ lacking }) => lacking));
  if (unfit.size === 0) return { leftOut };
  const kept = sources.filter((source) => !unfit.has(source));
  return { leftOut, sources: Object.fromEntries(kept.map(({ id, rule }) => [id, rule])) };
}

/** Drops the analytes of which adjustments have left nothing asked, so that no tank needs them. */
export function withoutIdleSpecs(problem: Problem, original: Problem): Problem {
  const trim = <Blend extends Receiver>(blend: Blend, before?: Receiver['specs']): Blend => {
    if (blend.specs === before) return blend;
    const specs = Object.entries<Partial<Spec>>(blend.specs).filter(
      ([analyte, spec]) =>
        (spec.min ?? spec.max ?? spec.desired) !== undefined || spec === lookUp(before, analyte),
    );
    return { ...blend, specs: Object.fromEntries(specs) };
  };
  return {
    ...problem,
    preblends: problem.preblends.map((one, index) => trim(one, original.preblends[index]?.specs)),
    targets: problem.targets.map((one, index) => trim(one, original.targets[index]?.specs)),
  };
}
