import { down, up } from '../arithmetic/rounding.ts';
import type { Box, Product, Row } from '../program/program.ts';

/**
 * McCormick's planes around a product over a box. Each comes from `(left - a) (right - b)` having
 * one sign when `(a, b)` is a corner, and only its constant, `a b`, needs rounding.
 */
export function envelopeOf({ product, left, right, relation }: Product, box: Box): Row[] {
  const variables = Int32Array.of(product, left, right);
  const plane = (a: number, b: number, side: 'above' | 'below'): Row => ({
    variables,
    values: Float64Array.of(1, -b, -a),
    lower: side === 'below' ? down(-a * b) : -Infinity,
    upper: side === 'above' ? up(-a * b) : Infinity,
  });
  const { lower, upper } = box;
  const rows = [
    plane(upper[left], lower[right], 'above'),
    plane(lower[left], upper[right], 'above'),
  ];
  if (relation === 'equal') {
    rows.push(plane(lower[left], lower[right], 'below'), plane(upper[left], upper[right], 'below'));
  }
  return rows;
}
