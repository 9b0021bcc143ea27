import type { Box, LinearRow } from '../program/program.ts';

/** Minimise `cost` times `x` within the rows. The bounds come with each call. */
export interface LinearProgram {
  readonly cost: Float64Array;
  readonly rows: readonly LinearRow[];
}

/** Where an engine left off, in its own terms. Another engine ignores it. */
export type Basis = object;

/** Advice: nothing in it is believed until it has been checked. Its arrays last until the next run. */
export type LpAnswer =
  | {
      readonly status: 'solved';
      readonly point: Float64Array;
      /** One for each row: positive where its lower side binds, negative for its upper side. */
      readonly multipliers?: Float64Array;
      readonly basis?: Basis;
    }
  /** It stopped early, as these multipliers already put every point over the cutoff. */
  | { readonly status: 'tooDear'; readonly multipliers: Float64Array }
  | { readonly status: 'infeasible'; readonly ray?: Float64Array }
  | { readonly status: 'failed' };

export interface LpModel {
  /** The new row names the same variables, in the same order. */
  replaceRow(index: number, row: LinearRow): void;
  /** Prepares the next runs. Without a basis, they start from where the last one ended. */
  restrict(box: Box, basis?: Basis): void;
  /** A long run asks `shouldStop` as it goes, and fails if so. */
  run(shouldStop: () => boolean, cutoff?: number): LpAnswer;
  /** Drops what was kept from earlier runs. */
  restart(): void;
  dispose(): void;
}

export interface LpEngine {
  /** Whether its answers come with the multipliers and rays that a proof needs. */
  readonly certifies: boolean;
  load(program: LinearProgram): LpModel;
}
