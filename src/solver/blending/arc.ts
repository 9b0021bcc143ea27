import type { Base, Problem, Receiver, SourceRule } from '../../domain/problem/schema.ts';
import { isTarget } from '../../domain/problem/sources.ts';
import { exactly } from '../arithmetic/interval.ts';
import type { Arc, ModelContext } from './context.ts';
import { lowered, raised } from './widening.ts';

/** An arc that has no variables yet, with the `most` that its transfer can be. */
type PossibleTransfer = Pick<Arc, 'from' | 'rule' | 'base'> & { readonly most: number };

/** The most that the pump may take from a base, losses included. */
export function mostPumped(base: Base): number {
  return Math.max(0, exactly(raised(base.volume)).minus(lowered(base.heel)).high);
}

/** The most that one transfer can deliver from a base. */
export function mostDelivered({ transferLoss }: Problem, base: Base, rule: SourceRule): number {
  if (rule.inPlace) return raised(base.volume);
  return Math.max(0, exactly(mostPumped(base)).minus(transferLoss).high);
}

/** Adds the transfers into one receiver, and the rules' rows on them. */
export function addArcs(
  context: ModelContext,
  receiver: Receiver,
  possible: readonly PossibleTransfer[],
): Arc[] {
  const { problem, rules } = context;
  const isCounted = rules.some((rule) =>
    rule.needsIndicators?.(problem, receiver, possible.length),
  );
  const arcs = possible.map((each) => addArc(context, receiver, each, isCounted));
  for (const rule of rules) rule.addReceiverRows?.(context, receiver, arcs);
  return arcs;
}

/** The terms that count `each` for every arc in use. */
export function usesOf(arcs: readonly Arc[], each: number): [number, number][] {
  if (each === 0) return [];
  return arcs.map(({ used, from, receiver }) => {
    // To leave it out would change the row, and perhaps prove what is false.
    if (used === undefined) throw new Error(`${from} to ${receiver.id} has no indicator`);
    return [each, used];
  });
}

function addArc(
  { builder, problem, isCosted }: ModelContext,
  receiver: Receiver,
  { from, rule, base, most }: PossibleTransfer,
  isCounted: boolean,
): Arc {
  const pump = rule.inPlace ? { minTransfer: 0, transferLoss: 0, volumeStep: 0 } : problem;
  const upper = Math.min(most, rule.maxVolume === undefined ? Infinity : raised(rule.maxVolume));
  const hole = Math.max(lowered(pump.minTransfer), lowered(pump.volumeStep));
  const price = exactly(isCosted ? (base?.price ?? 0) : 0);
  const salePrice = isTarget(receiver) ? receiver.salePrice : 0;
  const transfer = builder.variable({
    lower: lowered(rule.minVolume ?? 0),
    upper,
    hole,
    step: pump.volumeStep,
    cost: isCosted ? price.plus(rule.extraCost ?? 0).minus(salePrice) : 0,
  });
  const arc = { from, receiver, rule, base, transfer };
  if (pump.transferLoss === 0 && !isCounted) return arc;

  // The convex hull of "off, and nothing moves" and "on, between the hole and the upper bound".
  const used = builder.indicator(transfer, price.times(pump.transferLoss));
  builder.ordered(transfer, used, upper);
  if (hole > 0) builder.ordered(used, transfer, exactly(1).over(hole).high);
  return { ...arc, used };
}
