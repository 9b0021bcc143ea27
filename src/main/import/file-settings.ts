import type { Cellar } from '../../domain/book/cellar.ts';
import { BOOK_LIMITS } from '../../domain/book/fields.ts';
import type { LabelPreset } from '../../domain/book/orders/label-rules.ts';
import { DEFAULT_SETTINGS } from '../../domain/book/settings.ts';
import { onlyOf } from '../../domain/collections.ts';
import { fold } from '../../domain/import/cells/text.ts';
import { adoptableOf, type FileSetting } from '../../domain/import/consequences.ts';
import { VOLUME_UNITS, type VolumeUnit } from '../../domain/units.ts';
import { saveAnalyte } from '../store/records/analytes.ts';
import { saveSettings } from '../store/records/settings.ts';
import type { Db } from '../store/sql.ts';
import type { ImportContext } from './context.ts';
import { isPrice, isVolume } from './recognition/volume-units.ts';
import { readPreset } from './records/orders/order-words.ts';
import type { FileColumn, FileTable } from './tables/table.ts';

/** Where a file's units and market differ from the book's. */
export interface FileSettings {
  /** Those that a new book could take, whether it does or not. */
  readonly offered: readonly FileSetting[];
  readonly adopted: readonly FileSetting[];
}

/** What gives a market away, in the heading or the cells of a column of origins or prices. */
const SIGNS: readonly (readonly [LabelPreset, RegExp])[] = [
  [
    'us',
    /\b(ava|usa|usd|united states|california|oregon|washington|new york|virginia|texas|napa|sonoma|county)\b|\bus ?\$/,
  ],
  [
    'au',
    /\b(aud|australian?|new south wales|tasmania|barossa|mclaren vale|coonawarra|yarra|margaret river|riverina|riverland)\b|\bau? ?\$/,
  ],
  ['eu', /\b(ao[cp]|igp|pdo|pgi|docg?|igt|eur)\b|€/],
];

const single = <Value>(values: readonly Value[]): Value | undefined => onlyOf([...new Set(values)]);

function volumeUnitOf(columns: readonly FileColumn[]): VolumeUnit | undefined {
  const volumes = columns.filter(({ role }) => isVolume(role) && role !== 'heel');
  const ofWine = volumes.filter(({ role }) => role === 'volume');
  const unit = single((ofWine.length > 0 ? ofWine : volumes).flatMap(({ units }) => units));
  return VOLUME_UNITS.find((known) => known === unit);
}

/** The market that the file names, or else the only one that it shows signs of. */
function presetOf(columns: readonly FileColumn[]): LabelPreset | undefined {
  const named = columns
    .filter(({ role }) => role === 'label-rules')
    .flatMap(({ cells }) => cells.flatMap(({ text }) => readPreset(text) ?? []));
  if (named.length > 0) return single(named);
  const texts = columns
    .filter(({ role }) => role === 'origin' || isPrice(role))
    .flatMap(({ heading, cells }) => [heading, ...cells.map(({ text }) => text)])
    .map((text) => fold(text.slice(0, BOOK_LIMITS.nameLength)));
  const shown = SIGNS.filter(([, sign]) => texts.some((text) => sign.test(text)));
  const byGallons = volumeUnitOf(columns) === 'gal' ? (['us'] as const) : [];
  return single([...shown.map(([preset]) => preset), ...byGallons]);
}

/** Each with whether the book is new to it: it has no figure yet that was seen another way. */
function differences(
  tables: readonly FileTable[],
  { kind, cellar }: ImportContext,
): { setting: FileSetting; isNew: boolean }[] {
  const { settings, vessels, orders, styles, results, analytes } = cellar;
  const columns = tables.flatMap((table) => [...table.columns, ...table.namedColumns.values()]);
  const found: { setting: FileSetting; isNew: boolean }[] = [];

  const unit = volumeUnitOf(columns);
  if (unit && unit !== settings.volumeUnit) {
    const isNew =
      settings.volumeUnit === DEFAULT_SETTINGS.volumeUnit && vessels.length + orders.length === 0;
    found.push({ setting: { code: 'volumeUnit', params: { unit } }, isNew });
  }

  const byAnalyte = Map.groupBy(columns, ({ analyte }) => analyte?.id);
  for (const { id, names, unit: stored, shownUnit } of analytes) {
    const written = single(byAnalyte.get(id)?.flatMap(({ units }) => units) ?? []);
    if (written === undefined || written === shownUnit) continue;
    const figures = [results, ...[...orders, ...styles].map(({ profile }) => profile.specs)];
    const isUsed = figures.some((list) => list.some(({ analyteId }) => analyteId === id));
    const params = { id, analyte: names, unit: written };
    found.push({ setting: { code: 'levelUnit', params }, isNew: shownUnit === stored && !isUsed });
  }

  const preset = presetOf(columns);
  if (preset && preset !== settings.labelPreset) {
    const isFirst = orders.length === 0 && (kind === 'orders' || vessels.length === 0);
    const isNew = isFirst && settings.labelPreset === DEFAULT_SETTINGS.labelPreset;
    found.push({ setting: { code: 'labelRules', params: { preset } }, isNew });
  }
  return found;
}

/** With `anyBook`, what the user adopts is taken even if the book is no longer new. */
export function fileSettingsOf(
  tables: readonly FileTable[],
  context: ImportContext,
  anyBook = false,
): FileSettings {
  const found = differences(tables, context);
  const { adopt = [] } = context.choices;
  return {
    offered: found.filter(({ isNew }) => isNew).map(({ setting }) => setting),
    adopted: found
      .filter(({ setting, isNew }) => (isNew || anyBook) && adopt.includes(adoptableOf(setting)))
      .map(({ setting }) => setting),
  };
}

/** The book as it will be, so that the preview already speaks its units. */
export function withAdopted(cellar: Cellar, adopted: readonly FileSetting[]): Cellar {
  return adopted.reduce((book, { code, params }): Cellar => {
    const { settings, analytes } = book;
    if (code === 'volumeUnit')
      return { ...book, settings: { ...settings, volumeUnit: params.unit } };
    if (code === 'labelRules')
      return { ...book, settings: { ...settings, labelPreset: params.preset } };
    const shown = analytes.map((each) =>
      each.id === params.id ? { ...each, shownUnit: params.unit } : each,
    );
    return { ...book, analytes: shown };
  }, cellar);
}

export function saveAdopted(db: Db, cellar: Cellar, adopted: readonly FileSetting[]): void {
  const { settings, analytes } = withAdopted(cellar, adopted);
  if (settings !== cellar.settings) saveSettings(db, settings);
  for (const analyte of analytes.filter((each) => !cellar.analytes.includes(each))) {
    saveAnalyte(db, { ...analyte, name: analyte.names.en });
  }
}
