import type { Base, Problem, Receiver, SourceRule } from '../../domain/problem/schema.ts';
import type { Interval } from '../arithmetic/interval.ts';
import type { ProgramBuilder } from '../program/builder.ts';

/** What every part of a model is written with. */
export interface ModelContext {
  readonly builder: ProgramBuilder;
  readonly problem: Problem;
  /** Whether the program minimises cost. */
  readonly isCosted: boolean;
  readonly rules: readonly ModelRule[];
}

/** A rule of blending, as rows. It has the one function that fits, and rules out no valid plan. */
export interface ModelRule {
  /** For what a blend is made of. These also reach through pre-blends, and narrow the transfers. */
  rangesOf?(receiver: Receiver): MakeUpRange[];
  /** For the transfers into one wine or pre-blend. */
  addReceiverRows?(context: ModelContext, receiver: Receiver, arcs: readonly Arc[]): void;
  /** For what ties several receivers together. It is given every arc. */
  addPlanRows?(context: ModelContext, arcs: readonly Arc[]): void;
  /** Whether its rows count the transfers into a receiver, which has this many sources. */
  needsIndicators?(problem: Problem, receiver: Receiver, sourceCount: number): boolean;
}

/** A transfer that may be made, with its variables. */
export interface Arc {
  /** The id of a base or a pre-blend. */
  readonly from: string;
  readonly receiver: Receiver;
  readonly rule: SourceRule;
  /** Absent for a pre-blend, whose wine is paid for as it goes in. */
  readonly base?: Base;
  readonly transfer: number;
  /** Whether the transfer is made. Only a hose loss or a rule's `needsIndicators` adds it. */
  readonly used?: number;
}

/** A base's wine on its way into a blend, `from` that base itself or from a pre-blend. */
export interface Inflow {
  readonly base: Base;
  readonly from: string;
}

/** How much of something one litre brings. */
export type PerLitre = (inflow: Inflow) => Interval | number;

/** Bounds on a blend's `amount` of something, for each litre or for each unit of `per`. */
interface MakeUpRange {
  readonly min?: number;
  readonly max?: number;
  readonly amount: PerLitre;
  readonly per?: PerLitre;
  /** What the widening is relative to, if not the bound itself. */
  readonly scale?: number;
}
