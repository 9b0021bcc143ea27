import { sumOf } from '../../collections.ts';
import type { Millilitres } from '../../units.ts';

export interface SheetVessel {
  readonly id: number;
  readonly code: string;
  readonly capacity: Millilitres;
  readonly heel: Millilitres;
}

/** The filling of one vessel. A wine that is split over vessels has a stage for each. */
export interface Stage {
  /** The id of a wine or a pre-blend; `null` where wine is set aside in a spare vessel. */
  readonly blend: string | null;
  readonly vessel: SheetVessel;
  /** What the vessel holds at the end of the stage. */
  readonly volume: Millilitres;
  readonly steps: Step[];
}

/** Every step is done in, or into, the vessel of its stage. */
export type Step =
  /** Drain and write off the `volume` that the pump left of the vessel's former lot. */
  | (Numbered & { readonly kind: 'drain'; readonly lot: string | null })
  /** The wine that is there already is part of the blend: check the level. */
  | (Adding & { readonly kind: 'inPlace' })
  | Pumping
  /** Mix, note the final `volume`, and take a sample. */
  | (Numbered & { readonly kind: 'mix' });

interface Numbered {
  /** Its place on the whole sheet, from 1. */
  readonly number: number;
  readonly volume: Millilitres;
}

/** Some of a base or a pre-blend, for a blend. */
export interface Addition {
  /** Its id in the plan, wherever it has been set aside. */
  readonly ingredient: string;
  readonly volume: Millilitres;
}

interface Adding extends Numbered, Addition {
  readonly lot: string | null;
}

/** `volume` arrives. The source gives that and the `loss`. */
export interface Pumping extends Adding {
  readonly kind: 'pump';
  readonly loss: Millilitres;
  readonly from: SheetVessel;
  readonly source: BeforeAndAfter;
  readonly destination: BeforeAndAfter;
  /** Whether the pump takes all that it can reach. */
  readonly reaches: 'heel' | 'bottom' | null;
  /** Whether it fills the destination, to within one volume step. */
  readonly fills: boolean;
}

export interface BeforeAndAfter {
  readonly before: Millilitres;
  readonly after: Millilitres;
}

export interface PlacedStep {
  readonly stage: Stage;
  readonly step: Step;
}

export function stepsOf(stages: readonly Stage[]): PlacedStep[] {
  return stages.flatMap((stage) => stage.steps.map((step) => ({ stage, step })));
}

/** The steps that put wine in a blend, or find it there. */
export function additionsOf({ steps }: Stage): Extract<Step, Addition>[] {
  return steps.filter((step) => 'ingredient' in step);
}

export function pumpingsOf({ steps }: Stage): Pumping[] {
  return steps.filter((step) => step.kind === 'pump');
}

export const volumeOf = (parts: readonly { readonly volume: Millilitres }[]): Millilitres =>
  sumOf(parts, ({ volume }) => volume);

/** Steps can be done in any order, but for those of which one changes the other's wine. */
export function mustPrecede(earlier: PlacedStep, later: PlacedStep): boolean {
  if (earlier.step.number >= later.step.number) return false;
  const [first, second] = [earlier, later].map(({ step }) =>
    step.kind === 'pump' ? step.from.id : undefined,
  );
  if (first === later.stage.vessel.id || second === earlier.stage.vessel.id) return true;
  const areBothPumpings = first !== undefined && second !== undefined;
  return earlier.stage.vessel.id === later.stage.vessel.id && !areBothPumpings;
}
