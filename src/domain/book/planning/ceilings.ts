import type { Colour } from '../fields.ts';
import type { Demand } from './demand.ts';

export interface Ceiling {
  readonly analyteId: string;
  /** For a red wine, or else for a white or rosé one. */
  readonly red: boolean;
  /** In the canonical unit; infinite if the rules set none. */
  readonly max: number;
}

/** The legal ceilings that may apply to a wine: both colours', if its own is not settled. */
export function ceilingsOf(
  { rules, profile, colour: own }: Pick<Demand, 'rules' | 'profile' | 'colour'>,
  lotColours: readonly (Colour | null)[],
): Ceiling[] {
  const leastSugar = profile.specs.find((spec) => spec.analyteId === 'sugar')?.min ?? 0;
  const isSweet = rules.sweetFrom !== null && leastSugar >= rules.sweetFrom;
  const allowance = isSweet ? rules.sweetSo2Allowance : 0;
  const colours = own ? [own] : lotColours;
  return [true, false]
    .filter((red) => colours.some((colour) => colour === null || (colour === 'red') === red))
    .flatMap((red) => [
      {
        analyteId: 'total-so2',
        red,
        max: ((red ? rules.redSo2 : rules.otherSo2) ?? Infinity) + allowance,
      },
      {
        analyteId: 'volatile-acidity',
        red,
        max: (red ? rules.redVolatileAcidity : rules.otherVolatileAcidity) ?? Infinity,
      },
    ]);
}
