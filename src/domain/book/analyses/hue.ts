import type { Reading } from './readings.ts';

export const HUE = { numerator: 'a420', denominator: 'a520' } as const;

/** `null` if an absorbance is unknown, or there is no red. */
export function hueOf(readings: ReadonlyMap<string, Reading>): number | null {
  const level = (id: string): number => readings.get(id)?.value ?? NaN;
  const hue = level(HUE.numerator) / level(HUE.denominator);
  return Number.isFinite(hue) ? hue : null;
}
