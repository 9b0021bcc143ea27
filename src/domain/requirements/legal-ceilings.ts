import type { Colour } from '../book/fields.ts';
import type { Requirement, RequirementOf } from './requirement.ts';

export interface LegalCeilings {
  /** Of each colour that the wine may turn out to have. */
  readonly byColour: readonly RequirementOf<'level'>[];
  /** The one that no wine of these lots may pass; absent if one of the colours has none. */
  readonly highest: RequirementOf<'level'> | undefined;
}

/** By analyte id, for a wine to be made from lots of these colours. */
export function legalCeilingsOf(
  requirements: readonly Requirement[],
  lotColours: readonly (Colour | null)[],
): Map<string, LegalCeilings> {
  const mayBeRed = new Set(
    lotColours.flatMap((colour) => (colour ? colour === 'red' : [true, false])),
  );
  const ceilings = requirements
    .filter((requirement) => requirement.kind === 'level')
    .filter(({ source, unless }) => source === 'law' && !unless)
    .filter(({ onlyIfRed }) => onlyIfRed === undefined || mayBeRed.has(onlyIfRed));
  return new Map(
    [...Map.groupBy(ceilings, ({ analyteId }) => analyteId)].map(([id, byColour]) => {
      const highest = byColour.reduce((a, b) => (b.limit > a.limit ? b : a));
      const coversAll = highest.onlyIfRed === undefined || byColour.length === mayBeRed.size;
      return [id, { byColour, highest: coversAll ? highest : undefined }];
    }),
  );
}
