import { sumOf } from '../collections.ts';
import { TRAITS } from '../composition.ts';
import type { Problem, Receiver } from './schema.ts';
import { basesReaching, preblendsOf, receiversOf } from './sources.ts';

// A short file can ask for a great deal of work. These measure it without doing it.

/** What the solver's matrix holds for each way from a base through a pre-blend to a wine. */
const ENTRIES_FOR_A_PATH = 14;

function directSources(problem: Problem): Map<Receiver, number> {
  return new Map(
    receiversOf(problem).map(({ receiver }) => [
      receiver,
      receiver.sources ? Object.keys(receiver.sources).length : problem.bases.length,
    ]),
  );
}

/** The ways into each blend from a base: directly, and through a pre-blend. */
function waysIn(problem: Problem): { receiver: Receiver; direct: number; through: number }[] {
  const sources = directSources(problem);
  return [...sources].map(([receiver, direct]) => ({
    receiver,
    direct,
    through: sumOf(preblendsOf(problem, receiver), ({ preblend }) => sources.get(preblend) ?? 0),
  }));
}

/** Each is a variable of the solver. */
export function countRoutes(problem: Problem): number {
  return sumOf(waysIn(problem), ({ direct, through }) => direct + through);
}

/** The size of the solver's matrix. */
export function countCoefficients(problem: Problem): number {
  return sumOf(waysIn(problem), ({ receiver, direct, through }) => {
    const { sources, specs, ratios, shares } = receiver;
    const rules = Object.values(sources ?? {});
    const shareRules = rules.filter((rule) => (rule.minShare ?? rule.maxShare) !== undefined);
    const limits = Object.keys(specs).length + ratios.length + shares.length + shareRules.length;
    return direct * (limits + 1) + through * (limits + ENTRIES_FOR_A_PATH);
  });
}

/** Each part of a base that can reach a blend is held against each name in its share limits. */
export function countComparisons(problem: Problem): number {
  return sumOf(receiversOf(problem), ({ receiver }) => {
    const names = sumOf(receiver.shares, (rule) =>
      sumOf(TRAITS, (trait) => [rule[trait] ?? []].flat().length),
    );
    const parts = sumOf(basesReaching(problem, receiver), (base) => base.composition.length);
    return parts * (1 + receiver.shares.length + names);
  });
}
