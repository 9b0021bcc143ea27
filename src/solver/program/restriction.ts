import type { Program, LinearRow } from './program.ts';

/** A program in some of another's variables. Its rows are exact only if the others are held at 0. */
export interface Restriction {
  readonly program: Program;
  /** What the held variables cost. */
  readonly heldCost: number;
  /** A point of the whole program. */
  expand(point: Float64Array): Float64Array;
}

/**
 * Frees some variables and holds the others at a point. It keeps every row that has a free
 * variable, and every product that has no other. What it drops need not hold at that point.
 */
export function restrict(whole: Program, free: readonly number[], held: Float64Array): Restriction {
  const places = new Int32Array(held.length).fill(-1);
  free.forEach((variable, place) => (places[variable] = place));
  const pick = (values: Float64Array): Float64Array =>
    new Float64Array(free.map((at) => values[at]));
  const products = whole.products
    .filter(({ product, left, right }) => [product, left, right].every((at) => places[at] >= 0))
    .map(({ product, left, right, relation }) => {
      return { product: places[product], left: places[left], right: places[right], relation };
    });
  return {
    program: {
      box: { lower: pick(whole.box.lower), upper: pick(whole.box.upper) },
      cost: pick(whole.cost),
      hole: pick(whole.hole),
      step: pick(whole.step),
      switched: new Int32Array(free.map((at) => places[whole.switched[at]] ?? -1)),
      rows: whole.rows
        .map((row) => restrictRow(row, places, held))
        .filter((row) => row !== undefined),
      products,
    },
    heldCost: whole.cost.reduce(
      (total, cost, at) => total + (places[at] < 0 ? cost * held[at] : 0),
      0,
    ),
    expand(point) {
      const expanded = held.slice();
      free.forEach((variable, place) => (expanded[variable] = point[place]));
      return expanded;
    },
  };
}

/** The held point comes from an LP, and may overstep a row by this part of its terms. */
const NOISE = 1e-7;

function restrictRow(
  row: LinearRow,
  places: Int32Array,
  held: Float64Array,
): LinearRow | undefined {
  const variables: number[] = [];
  const values: number[] = [];
  let taken = 0;
  for (let at = 0; at < row.variables.length; at++) {
    const variable = row.variables[at];
    if (places[variable] < 0) {
      taken += row.values[at] * held[variable];
    } else {
      variables.push(places[variable]);
      values.push(row.values[at]);
    }
  }
  if (variables.length === 0) return undefined;
  const rest = (side: number): number =>
    Math.abs(side - taken) <= NOISE * Math.abs(taken) ? 0 : side - taken;
  const [lower, upper] = [rest(row.lower), rest(row.upper)];
  return { variables, values, lower, upper };
}
