import { z } from 'zod';
import { name } from '../../../domain/book/fields.ts';
import { LABEL_PRESETS, labelRulesSchema } from '../../../domain/book/orders/label-rules.ts';
import { settingsSchema } from '../../../domain/book/settings.ts';
import { ORIGIN_KINDS } from '../../../domain/book/wines/origin-names.ts';
import { readAnalytes } from '../../store/records/analytes.ts';
import {
  readLabelRules,
  readSettings,
  saveLabelRules,
  saveSettings,
} from '../../store/records/settings.ts';
import {
  deleteOrigin,
  readOrigins,
  readVarieties,
  saveOrigin,
  saveVariety,
} from '../../store/records/vocabulary.ts';
import { feature, handler } from '../handler.ts';

export const settingsHandlers = feature(({ books }) => ({
  'settings.page': handler(z.undefined(), () =>
    books.current().read((db) => ({
      settings: readSettings(db),
      labelRules: readLabelRules(db),
      analytes: readAnalytes(db),
      varieties: readVarieties(db),
      origins: readOrigins(db),
    })),
  ),

  'settings.save': handler(z.strictObject({ settings: settingsSchema }), ({ settings }) =>
    books.current().change((db) => saveSettings(db, settings)),
  ),

  /** A rule that is left out stays as it is. `null` goes back to the preset as it was supplied. */
  'labelRules.save': handler(
    z.strictObject({ preset: z.enum(LABEL_PRESETS), rules: labelRulesSchema.partial().nullable() }),
    ({ preset, rules }) => books.current().change((db) => saveLabelRules(db, preset, rules)),
  ),

  'varieties.save': handler(z.strictObject({ name, synonymOf: name.nullable() }), (variety) =>
    books.current().change((db) => saveVariety(db, variety)),
  ),

  'origins.save': handler(
    z.strictObject({
      name,
      within: name.nullable(),
      kind: z.enum(ORIGIN_KINDS).nullable().optional(),
    }),
    (origin) => books.current().change((db) => saveOrigin(db, origin)),
  ),

  'origins.delete': handler(z.strictObject({ name }), (origin) =>
    books.current().change((db) => deleteOrigin(db, origin.name)),
  ),
}));
