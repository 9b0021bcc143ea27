import type { Colour } from '../book/fields.ts';
import { asStoredLevel, type StoredLevel } from '../units.ts';
import type { OrderTerms } from './demand.ts';

interface Ceiling {
  readonly analyteId: string;
  /** For a red wine, or else for a white or rosé one. */
  readonly red: boolean;
  /** Infinite if the rules set none. */
  readonly max: StoredLevel;
  /** The part of `max` that the order's sugar earns. */
  readonly allowance: StoredLevel;
}

/** The sugar from which more SO2 is allowed, if the order asks for that much. */
export function earnedSugar({
  rules,
  profile,
}: Pick<OrderTerms, 'rules' | 'profile'>): StoredLevel | null {
  const leastSugar = profile.specs.find((spec) => spec.analyteId === 'sugar')?.min ?? 0;
  return rules.sweetFrom !== null && leastSugar >= rules.sweetFrom ? rules.sweetFrom : null;
}

/** The legal ceilings that may apply to a wine: both colours', if its own is not settled. */
export function ceilingsOf(
  { rules, profile, colour: own }: Pick<OrderTerms, 'rules' | 'profile' | 'colour'>,
  lotColours: readonly (Colour | null)[],
): Ceiling[] {
  const allowance = earnedSugar({ rules, profile }) === null ? 0 : rules.sweetSo2Allowance;
  const colours = own ? [own] : lotColours;
  return [true, false]
    .filter((red) => colours.some((colour) => colour === null || (colour === 'red') === red))
    .flatMap((red) => [
      {
        analyteId: 'total-so2',
        red,
        max: asStoredLevel(((red ? rules.redSo2 : rules.otherSo2) ?? Infinity) + allowance),
        allowance,
      },
      {
        analyteId: 'volatile-acidity',
        red,
        max:
          (red ? rules.redVolatileAcidity : rules.otherVolatileAcidity) ?? asStoredLevel(Infinity),
        allowance: 0,
      },
    ]);
}
