const MODULUS = 2 ** 31 - 1;

/** Numbers in (0, 1) that are the same on every run, so that a problem always gives one plan. */
export function repeatableRandom(): () => number {
  let state = 20111;
  return () => (state = (state * 48271) % MODULUS) / MODULUS;
}
