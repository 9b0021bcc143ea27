import {
  DEFAULT_LABEL_RULES,
  labelRulesSchema,
  type LabelPreset,
  type LabelRules,
} from '../../../domain/book/orders/label-rules.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../../domain/book/settings.ts';
import { columnsFor, insertRow, saveRow, sql, type Db, type Flags } from '../sql.ts';

/** `unsaved` stands for them until they are first saved. */
export function readSettings(db: Db, unsaved = DEFAULT_SETTINGS): Settings {
  return sql<Settings>(db, `SELECT ${columnsFor(DEFAULT_SETTINGS)} FROM settings`).get() ?? unsaved;
}

export function saveSettings(db: Db, settings: Settings): void {
  saveRow(db, 'settings', 1, settings);
}

type RulesRow = Flags<LabelRules, 'varietyFromOrigin' | 'varietiesInOrder' | 'roseFromRedAndWhite'>;

export function readLabelRules(db: Db): Record<LabelPreset, LabelRules> {
  const rows = sql<RulesRow & { preset: LabelPreset }>(
    db,
    `SELECT preset, ${columnsFor(labelRulesSchema.shape)} FROM label_rules`,
  ).all();
  const rules = { ...DEFAULT_LABEL_RULES };
  for (const { preset, ...row } of rows) {
    rules[preset] = {
      ...row,
      varietyFromOrigin: row.varietyFromOrigin === 1,
      varietiesInOrder: row.varietiesInOrder === 1,
      roseFromRedAndWhite: row.roseFromRedAndWhite === 1,
    };
  }
  return rules;
}

/** `null` goes back to the preset as it was supplied. */
export function saveLabelRules(db: Db, preset: LabelPreset, rules: LabelRules | null): void {
  sql(db, 'DELETE FROM label_rules WHERE preset = ?').run(preset);
  if (!rules) return;
  insertRow(db, 'label_rules', {
    ...rules,
    preset,
    varietyFromOrigin: Number(rules.varietyFromOrigin),
    varietiesInOrder: Number(rules.varietiesInOrder),
    roseFromRedAndWhite: Number(rules.roseFromRedAndWhite),
  });
}
