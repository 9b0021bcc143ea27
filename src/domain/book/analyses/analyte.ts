import { z } from 'zod';
import type { Language } from '../../language/language.ts';
import {
  asStoredLevel,
  convertUnit,
  unitsLike,
  type ShownLevel,
  type StoredLevel,
} from '../../units.ts';
import { name, optionalText, orNull, share } from '../fields.ts';

export interface BookAnalyte {
  readonly id: string;
  readonly builtIn: boolean;
  readonly names: Readonly<Record<Language, string>>;
  /** The stored unit, of results and specs; empty if there is none. */
  readonly unit: string;
  /** The unit of screens and problems. */
  readonly shownUnit: string;
  /** The relative gap from a desired level that counts as none. */
  readonly tolerance: number;
  /** It blends by volume only roughly, so a blend's level is an estimate. */
  readonly rough: boolean;
}

/** An analyte of the user's own. Of a built-in one, only `shownUnit` and `tolerance` are taken. */
export const analyteSchema = z.strictObject({
  id: name,
  name,
  unit: optionalText.default(''),
  shownUnit: orNull(optionalText),
  tolerance: share.default(0.05),
  rough: z.boolean().default(false),
});

export type AnalyteDraft = z.output<typeof analyteSchema>;

/** The units that make sense for an analyte: nobody gives volatile acidity as tartaric. */
export function unitsOf({ id, unit }: Pick<BookAnalyte, 'id' | 'unit'>): string[] {
  const units = unitsLike(unit);
  if (id === 'total-acidity') return units.filter((other) => !other.endsWith('acetic'));
  if (id === 'volatile-acidity') return units.filter((other) => !other.endsWith('tartaric'));
  return units;
}

export function toShownUnit(analyte: BookAnalyte, level: StoredLevel): ShownLevel {
  return convertUnit(level, analyte.unit, analyte.shownUnit) ?? (level as number);
}

export function fromShownUnit(analyte: BookAnalyte, level: ShownLevel): StoredLevel {
  return toStoredLevel(analyte, level, analyte.shownUnit) ?? asStoredLevel(level as number);
}

/** `undefined` if `unit` is not one of the analyte's. */
export function toStoredLevel(
  analyte: Pick<BookAnalyte, 'unit'>,
  level: ShownLevel,
  unit: string,
): StoredLevel | undefined {
  const stored = convertUnit(level, unit, analyte.unit);
  return stored === undefined ? undefined : asStoredLevel(stored);
}
