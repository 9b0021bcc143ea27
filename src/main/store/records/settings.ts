import {
  DEFAULT_LABEL_RULES,
  labelRulesSchema,
  type LabelPreset,
  type LabelRules,
} from '../../../domain/book/orders/label-rules.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../../domain/book/settings.ts';
import { columnsFor, insertRow, saveRow, sql, type Db } from '../sql.ts';

/** `unsaved` stands for them until they are first saved. */
export function readSettings(db: Db, unsaved = DEFAULT_SETTINGS): Settings {
  return sql<Settings>(db, `SELECT ${columnsFor(DEFAULT_SETTINGS)} FROM settings`).get() ?? unsaved;
}

export function saveSettings(db: Db, settings: Settings): void {
  saveRow(db, 'settings', 1, settings);
}

type RulesRow = Record<keyof LabelRules, number | null>;

export function readLabelRules(db: Db): Record<LabelPreset, LabelRules> {
  const rows = sql<RulesRow & { preset: LabelPreset }>(
    db,
    `SELECT preset, ${columnsFor(labelRulesSchema.shape)} FROM label_rules`,
  ).all();
  const rules = { ...DEFAULT_LABEL_RULES };
  for (const { preset, ...row } of rows) {
    const fields = Object.entries(row) as [keyof LabelRules, number | null][];
    const stored = fields.map(([rule, value]) => [
      rule,
      typeof rules[preset][rule] === 'boolean' ? value === 1 : value,
    ]);
    rules[preset] = Object.fromEntries(stored) as LabelRules;
  }
  return rules;
}

/** A rule that is left out stays as it is. `null` goes back to the preset as it was supplied. */
export function saveLabelRules(
  db: Db,
  preset: LabelPreset,
  rules: Partial<LabelRules> | null,
): void {
  const fields = Object.entries({ ...readLabelRules(db)[preset], ...rules });
  sql(db, 'DELETE FROM label_rules WHERE preset = ?').run(preset);
  if (!rules) return;
  const row = fields.map(([rule, value]) => [rule, value === null ? null : Number(value)] as const);
  insertRow(db, 'label_rules', { ...Object.fromEntries(row), preset });
}
