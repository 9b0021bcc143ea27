/** Bounds on every variable. They are finite and never negative. */
export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** `lower <= sum of values[k] * x[variables[k]] <= upper`. Either side may be infinite. */
export interface LinearRow {
  readonly variables: readonly number[];
  readonly values: readonly number[];
  readonly lower: number;
  readonly upper: number;
}

/** `x[product] <= x[left] * x[right]`, or equal to it. */
export interface Product {
  readonly product: number;
  readonly left: number;
  /** A volume. Under `atMost`, the search splits this factor alone. */
  readonly right: number;
  readonly relation: 'atMost' | 'equal';
}

/** Such are the paths of a pre-blend. A wine's error needs only `atMost`. */
export const isExact = ({ relation }: Product): boolean => relation === 'equal';

/** All that the search knows of a problem. It minimises `cost` times `x`. */
export interface Program {
  readonly box: Box;
  readonly cost: Float64Array;
  /** A variable is 0 or at least its hole. */
  readonly hole: Float64Array;
  /** A variable is a multiple of its step, unless that is 0. */
  readonly step: Float64Array;
  /** For an indicator, the variable that it lets be more than 0. For any other, -1. */
  readonly switched: Int32Array;
  readonly rows: readonly LinearRow[];
  readonly products: readonly Product[];
}

export function copyOf(box: Box): Box {
  return { lower: box.lower.slice(), upper: box.upper.slice() };
}

export function costAt({ cost }: Pick<Program, 'cost'>, point: Float64Array): number {
  let total = 0;
  for (let variable = 0; variable < cost.length; variable++)
    total += cost[variable] * point[variable];
  return total;
}

export function rowAt({ variables, values }: LinearRow, point: Float64Array): number {
  let total = 0;
  for (let at = 0; at < variables.length; at++) total += values[at] * point[variables[at]];
  return total;
}

export function hullOf(box: Box, other: Box): Box {
  return {
    lower: box.lower.map((bound, variable) => Math.min(bound, other.lower[variable])),
    upper: box.upper.map((bound, variable) => Math.max(bound, other.upper[variable])),
  };
}

/** The variables that are in none of the groups. */
export function variablesOutside(
  { cost }: Program,
  groups: readonly (readonly number[])[],
): number[] {
  const grouped = new Set(groups.flat());
  return [...cost.keys()].filter((variable) => !grouped.has(variable));
}
