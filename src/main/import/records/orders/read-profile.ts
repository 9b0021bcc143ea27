import {
  isBlankSpec,
  type Profile,
  type ProfileSpec,
} from '../../../../domain/book/orders/profile.ts';
import type { Part } from '../../../../domain/composition.ts';
import { NO_LIMIT } from '../../../../domain/import/cells/placeholders.ts';
import { marginIn, rangeIn, withBoundSign } from '../../../../domain/import/cells/range.ts';
import { analyteRole } from '../../../../domain/import/fields.ts';
import { asStoredLevel, tidy, type StoredLevel } from '../../../../domain/units.ts';
import type { RowReader } from '../../rows/row-reader.ts';
import type { FileColumn } from '../../tables/table.ts';
import { inBookUnit, levelIn } from '../analyses/levels.ts';
import { isNear, updated } from '../book-write.ts';
import { sharesAfter } from './read-shares.ts';
import {
  isCrossed,
  NO_SPAN,
  restated,
  SPAN_SIDES,
  type AskedSpan,
  type SpanSide,
} from './spans.ts';

function specIn(
  reader: RowReader,
  column: FileColumn,
  aspect: SpanSide,
): Partial<Record<SpanSide, StoredLevel>> {
  const { analyte } = column;
  if (!analyte) return {};
  const read = (text?: string): { value?: StoredLevel; qualifier?: string } => {
    const level = levelIn(reader, column, analyte, text);
    return level
      ? { value: inBookUnit(reader, column, analyte, level), qualifier: level.qualifier }
      : {};
  };
  const { text } = reader.cell(column);
  const range = aspect === 'desired' ? rangeIn(text) : undefined;
  if (range) return { min: read(range[0]).value, max: read(range[1]).value };
  const around = aspect === 'desired' ? marginIn(text) : undefined;
  if (around) {
    const desired = read(around.centre).value;
    // For alcohol, a percent sign is the unit.
    const isRelative = around.margin.endsWith('%') && analyte.id !== 'alcohol';
    const margin: number | undefined = isRelative
      ? reader.number(column, { text: around.margin })
      : read(around.margin).value;
    if (margin === undefined) return {};
    if (!desired) return { max: asStoredLevel(margin) };
    const reach = isRelative ? (desired * margin) / 100 : margin;
    return {
      min: asStoredLevel(tidy(desired - reach)),
      desired,
      max: asStoredLevel(tidy(desired + reach)),
    };
  }
  const { value, qualifier } = read(withBoundSign(text));
  if (aspect !== 'desired') return { [aspect]: value };
  // A target is relative, so none can be zero: to want none of something is a ceiling.
  if (qualifier === '<' || value === 0) return { max: value };
  if (value !== undefined && value < 0) reader.outOfRange(column, text);
  return qualifier === '>' ? { min: value } : { desired: value };
}

/** What a row says of one analyte, in all its columns. `freed` are the sides said to be "any". */
function lineIn(
  reader: RowReader,
  columns: readonly FileColumn[],
): { given: Partial<AskedSpan<StoredLevel>>; weight?: number; freed: SpanSide[] } {
  const given: Partial<AskedSpan<StoredLevel>> = {};
  const freed: SpanSide[] = [];
  let weight: number | undefined;
  for (const column of columns) {
    const aspect = analyteRole(column.role)?.aspect;
    if (aspect === 'weight') weight = reader.number(column);
    const own = SPAN_SIDES.find((side) => side === aspect);
    if (!own) continue;
    const isFreed = NO_LIMIT.test(reader.cell(column).text);
    if (isFreed) freed.push(...(own === 'desired' ? SPAN_SIDES : [own]));
    const inCell = isFreed ? {} : specIn(reader, column, own);
    // A range, a margin or a bound is all that its cell asks.
    const isWhole = own === 'desired' && (inCell.min ?? inCell.max) !== undefined;
    for (const side of isWhole ? SPAN_SIDES : [own])
      given[side] = inCell[side] ?? given[side] ?? null;
  }
  return { given, weight, freed };
}

/** Whether two lines differ only by the rounding of a change of unit. */
function areAlike<Key extends string>(
  keys: readonly Key[],
  a: Record<Key, number | null>,
  b: Record<Key, number | null>,
): boolean {
  return keys.every((key) => {
    const [one, other] = [a[key], b[key]];
    return one === null || other === null ? one === other : isNear(one, other);
  });
}

/** The order's own line for the analyte of `columns`, if it needs one. */
function specAfter(
  reader: RowReader,
  columns: readonly FileColumn[],
  former: ProfileSpec,
  inherited: ProfileSpec | undefined,
): ProfileSpec | undefined {
  const { given, weight, freed } = lineIn(reader, columns);
  const kept = { ...former, ...Object.fromEntries(freed.map((side) => [side, null])) };
  const spec = { ...former, ...restated(kept, given), weight: updated(former.weight, weight) };
  const last = columns.findLast((column) => reader.cell(column).text !== '') ?? columns[0];
  const isChanged = !areAlike(SPAN_SIDES, spec, former);
  if (isChanged && isCrossed(spec.min, spec.max)) reader.fault({ code: 'crossed' }, last);
  else if (isChanged && isCrossed(spec.min, spec.desired, spec.max)) {
    reader.note({ code: 'targetOutside' }, last);
  }
  if (SPAN_SIDES.some((side) => given[side] === null && spec[side] !== null)) {
    reader.note({ code: 'blankKept' }, columns.find((column) => !reader.cell(column).text) ?? last);
  }
  if (isBlankSpec(spec)) return inherited && freed.length > 0 ? spec : undefined;
  return spec;
}

function specsAfter(
  reader: RowReader,
  kept: readonly ProfileSpec[],
  ofStyle: readonly ProfileSpec[],
): ProfileSpec[] {
  const specs = new Map(kept.map((spec) => [spec.analyteId, spec]));
  const byAnalyte = Map.groupBy(reader.table.columns, ({ analyte }) => analyte?.id);
  for (const [analyteId, columns] of byAnalyte) {
    if (analyteId === undefined) continue;
    const own = specs.get(analyteId);
    const inherited = ofStyle.find((spec) => spec.analyteId === analyteId);
    const spec = specAfter(reader, columns, own ?? { analyteId, ...NO_SPAN, weight: 1 }, inherited);
    // A row that repeats the style's line leaves it to the style.
    if (spec && !own && inherited && areAlike([...SPAN_SIDES, 'weight'], spec, inherited)) continue;
    if (spec) specs.set(analyteId, spec);
    else if (own && !isBlankSpec(own)) specs.delete(analyteId);
  }
  return [...specs.values()];
}

function hueAfter(
  reader: RowReader,
  kept: Profile['hue'],
  ofStyle?: Profile['hue'],
): Profile['hue'] {
  const [from, given] = [{ ...kept, desired: null }, {} as Partial<AskedSpan<number>>];
  for (const side of ['min', 'max'] as const) {
    const field = `hue-${side}` as const;
    if (NO_LIMIT.test(reader.cell(field).text)) from[side] = null;
    else if (reader.column(field)) given[side] = reader.number(field) ?? null;
  }
  const { min, max } = restated(from, given);
  if (isCrossed(min, max)) reader.fault({ code: 'crossed' }, 'hue-max');
  const inherits = ofStyle && (kept.min ?? kept.max) === null;
  return inherits && areAlike(['min', 'max'], { min, max }, ofStyle) ? kept : { min, max };
}

/** `floors` are the shares written beside the claims, as in "Sauvignon 90%". */
export function profileAfter(
  reader: RowReader,
  kept: Profile,
  floors: readonly Part[],
  ofStyle: Profile | undefined,
): Profile {
  return {
    specs: specsAfter(reader, kept.specs, ofStyle?.specs ?? []),
    hue: hueAfter(reader, kept.hue, ofStyle?.hue),
    shares: sharesAfter(reader, kept.shares, floors, ofStyle?.shares ?? []),
  };
}
