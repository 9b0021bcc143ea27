import type { Reach } from '../../../domain/asking/reach.ts';

/** SVG paths around the origin. The triangle points along x. */
export const SHAPES: Record<Reach, string> = {
  sameError: 'M-4.5 0 0 -4.5 4.5 0 0 4.5z',
  feasible: 'M-4 -4.5 4 0 -4 4.5z',
};

export const COLOURS: Record<Reach, string> = {
  sameError: 'var(--series-3)',
  feasible: 'var(--series-2)',
};
