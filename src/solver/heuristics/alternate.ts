import { type Box, copyOf, isExact, type Program } from '../program/program.ts';

export type FactorSide = 'left' | 'right';

/** Smaller parts of a variable's range are the noise of an LP. */
const NOISE = 1e-9;

/**
 * One turn of Alternate (Ruiz, section 3.4): with the factors of one side held where they are, the
 * products are linear. A factor with a step is held between its two nearest steps.
 */
export function holding(side: FactorSide, program: Program, point: Float64Array): Box {
  const box = copyOf(program.box);
  for (const product of program.products.filter(isExact)) {
    const variable = product[side];
    const [lower, upper] = [program.box.lower[variable], program.box.upper[variable]];
    const level = point[variable] < NOISE * upper ? 0 : point[variable];
    const step = program.step[variable];
    const reach = level > 0 ? step : 0;
    box.lower[variable] = Math.min(Math.max(level - reach, lower), upper);
    box.upper[variable] = Math.min(Math.max(level + reach, lower), upper);
  }
  return box;
}
