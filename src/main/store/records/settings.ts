import {
  DEFAULT_LABEL_RULES,
  type LabelPreset,
  type LabelRules,
} from '../../../domain/book/orders/label-rules.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../../domain/book/settings.ts';
import { type Db, type Flags, sql } from '../sql.ts';

/** `unsaved` stands for them until they are first saved. */
export function readSettings(db: Db, unsaved = DEFAULT_SETTINGS): Settings {
  const saved = sql<Settings>(
    db,
    `SELECT winery, language, volume_unit AS volumeUnit, min_transfer AS minTransfer,
       transfer_loss AS transferLoss, volume_step AS volumeStep,
       volume_tolerance AS volumeTolerance, label_preset AS labelPreset,
       old_after_days AS oldAfterDays, paper
     FROM settings`,
  ).get();
  return saved ?? unsaved;
}

export function saveSettings(db: Db, settings: Settings): void {
  sql(
    db,
    `REPLACE INTO settings (id, winery, language, volume_unit, min_transfer, transfer_loss,
       volume_step, volume_tolerance, label_preset, old_after_days, paper)
     VALUES (1, :winery, :language, :volumeUnit, :minTransfer, :transferLoss,
       :volumeStep, :volumeTolerance, :labelPreset, :oldAfterDays, :paper)`,
  ).run(settings);
}

type RulesRow = Flags<LabelRules, 'varietyFromOrigin' | 'varietiesInOrder' | 'roseFromRedAndWhite'>;

export function readLabelRules(db: Db): Record<LabelPreset, LabelRules> {
  const rows = sql<RulesRow & { preset: LabelPreset }>(
    db,
    `SELECT preset, variety_share AS varietyShare, variety_from_origin AS varietyFromOrigin,
       varieties_share AS varietiesShare, varieties_in_order AS varietiesInOrder,
       vintage_share AS vintageShare, appellation_vintage_share AS appellationVintageShare,
       origin_share AS originShare, appellation_share AS appellationShare,
       alcohol_margin AS alcoholMargin, alcohol_class_limit AS alcoholClassLimit,
       alcohol_margin_above_limit AS alcoholMarginAboveLimit, red_so2 AS redSo2,
       other_so2 AS otherSo2, sweet_from AS sweetFrom, sweet_so2_allowance AS sweetSo2Allowance,
       red_volatile_acidity AS redVolatileAcidity, other_volatile_acidity AS otherVolatileAcidity,
       rose_from_red_and_white AS roseFromRedAndWhite
     FROM label_rules`,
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
  sql(
    db,
    `INSERT INTO label_rules (preset, variety_share, variety_from_origin, varieties_share,
       varieties_in_order, vintage_share, appellation_vintage_share, origin_share,
       appellation_share, alcohol_margin, alcohol_class_limit, alcohol_margin_above_limit, red_so2,
       other_so2, sweet_from, sweet_so2_allowance, red_volatile_acidity, other_volatile_acidity,
       rose_from_red_and_white)
     VALUES (:preset, :varietyShare, :varietyFromOrigin, :varietiesShare,
       :varietiesInOrder, :vintageShare, :appellationVintageShare, :originShare,
       :appellationShare, :alcoholMargin, :alcoholClassLimit, :alcoholMarginAboveLimit, :redSo2,
       :otherSo2, :sweetFrom, :sweetSo2Allowance, :redVolatileAcidity, :otherVolatileAcidity,
       :roseFromRedAndWhite)`,
  ).run({
    ...rules,
    preset,
    varietyFromOrigin: Number(rules.varietyFromOrigin),
    varietiesInOrder: Number(rules.varietiesInOrder),
    roseFromRedAndWhite: Number(rules.roseFromRedAndWhite),
  });
}
