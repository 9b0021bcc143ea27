import { down, up } from '../arithmetic/rounding.ts';
import type { Box, Product, LinearRow } from '../program/program.ts';

/**
 * McCormick's planes around a product over a box. Each comes from `(left - a) (right - b)` having
 * one sign when `(a, b)` is a corner, and only its constant, `a b`, needs rounding.
 */
export function envelopeOf({ product, left, right, relation }: Product, box: Box): LinearRow[] {
  const variables = [product, left, right];
  const { lower, upper } = box;
  const rows = [
    above(variables, upper[left], lower[right]),
    above(variables, lower[left], upper[right]),
  ];
  if (relation === 'equal') {
    rows.push(
      below(variables, lower[left], lower[right]),
      below(variables, upper[left], upper[right]),
    );
  }
  return rows;
}

export const planesAround = ({ relation }: Product): number => (relation === 'equal' ? 4 : 2);

function above(variables: readonly number[], a: number, b: number): LinearRow {
  return { variables, values: [1, -b, -a], lower: -Infinity, upper: up(-a * b) };
}

function below(variables: readonly number[], a: number, b: number): LinearRow {
  return { variables, values: [1, -b, -a], lower: down(-a * b), upper: Infinity };
}
