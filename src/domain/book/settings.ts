import { z } from 'zod';
import { LANGUAGES } from '../language/language.ts';
import { toMillilitres, VOLUME_UNITS } from '../units.ts';
import { millilitres, optionalText, orNull, share } from './fields.ts';
import { LABEL_PRESETS } from './orders/label-rules.ts';

export const LONGEST_FRESH_DAYS = 36_500;

export const PAPERS = ['A4', 'Letter'] as const;

export const settingsSchema = z.strictObject({
  winery: optionalText.default(''),
  /** By default the computer's. */
  language: orNull(z.enum(LANGUAGES)),
  volumeUnit: z.enum(VOLUME_UNITS).default('L'),
  /** The least that the pump moves. */
  minTransfer: millilitres.default(toMillilitres(50)),
  /** Left in the hoses at each transfer. */
  transferLoss: millilitres.default(0),
  volumeStep: millilitres.default(toMillilitres(1)),
  /** The shortfall from an order's desired volume that counts as none. */
  volumeTolerance: share.default(0.01),
  labelPreset: z.enum(LABEL_PRESETS).default('eu'),
  /** A result is marked as old after this many days. */
  oldAfterDays: z.int().min(1).max(LONGEST_FRESH_DAYS).default(90),
  /** Of printed sheets. */
  paper: z.enum(PAPERS).default('A4'),
});

export type Settings = z.output<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = settingsSchema.parse({});
