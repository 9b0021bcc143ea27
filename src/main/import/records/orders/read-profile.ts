import { nameKey } from '../../../../domain/book/names.ts';
import type { Profile, ProfileSpec, ShareLimit } from '../../../../domain/book/orders/profile.ts';
import type { Part } from '../../../../domain/composition.ts';
import { marginIn, rangeIn, withBoundSign } from '../../../../domain/import/cells/range.ts';
import { analyteRole, type Aspect } from '../../../../domain/import/fields.ts';
import { asStoredLevel, tidy, type StoredLevel } from '../../../../domain/units.ts';
import type { RowReader } from '../../rows/row-reader.ts';
import { partsIn } from '../../rows/wine-cells.ts';
import type { FileColumn } from '../../tables/table.ts';
import { inBookUnit, levelIn } from '../analyses/levels.ts';
import { updated } from '../book-write.ts';

type Given = Partial<Record<Exclude<Aspect, 'weight'>, StoredLevel>> & { weight?: number };

function specIn(reader: RowReader, column: FileColumn, aspect: Aspect): Given {
  const { analyte } = column;
  if (!analyte || aspect === 'weight') return { weight: reader.number(column) };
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

export const isCrossed = (...levels: (number | null)[]): boolean =>
  levels
    .filter((level) => level !== null)
    .some((level, index, stated) => level < (stated[index - 1] ?? level));

function specsAfter(reader: RowReader, kept: readonly ProfileSpec[]): ProfileSpec[] {
  const specs = new Map(kept.map((spec) => [spec.analyteId, spec]));
  for (const column of reader.table.columns) {
    const aspect = analyteRole(column.role)?.aspect;
    const analyteId = column.analyte?.id;
    if (!aspect || analyteId === undefined) continue;
    const given = specIn(reader, column, aspect);
    const former = specs.get(analyteId) ?? { min: null, max: null, desired: null, weight: 1 };
    const spec = {
      analyteId,
      min: updated(former.min, given.min),
      max: updated(former.max, given.max),
      desired: updated(former.desired, given.desired),
      weight: updated(former.weight, given.weight),
    };
    if (isCrossed(spec.min, spec.max) && !isCrossed(former.min, former.max))
      reader.fault({ code: 'crossed' }, column);
    specs.set(analyteId, spec);
  }
  const wasKept = ({ analyteId }: ProfileSpec): boolean =>
    kept.some((spec) => spec.analyteId === analyteId);
  return [...specs.values()].filter(
    (spec) => (spec.min ?? spec.max ?? spec.desired) !== null || wasKept(spec),
  );
}

const subjectOf = ({ variety, vintage, origin }: Part | ShareLimit): string =>
  [nameKey(variety ?? ''), vintage ?? '', nameKey(origin ?? '')].join('\n');

function sharesAfter(
  reader: RowReader,
  kept: readonly ShareLimit[],
  floors: readonly Part[],
): ShareLimit[] {
  const limits = [...kept];
  const set = (side: 'min' | 'max', part: Part): void => {
    const { variety = null, vintage = null, origin = null, share } = part;
    if (share > 1 || (variety ?? vintage ?? origin) === null) {
      reader.unreadable(`shares-${side}`, 'composition');
      return;
    }
    const found = limits.findIndex((limit) => subjectOf(limit) === subjectOf(part));
    const former = limits[found] ?? { variety, vintage, origin, min: null, max: null };
    limits[found < 0 ? limits.length : found] = { ...former, [side]: updated(former[side], share) };
  };
  for (const part of floors) set('min', part);
  for (const side of ['min', 'max'] as const) {
    const field = `shares-${side}` as const;
    const { text } = reader.cell(field);
    // "85%" alone is the share of the variety that the order names.
    const claimed = /^[\d.,]+ ?%?$/.test(text)
      ? partsIn(reader, 'variety', 'variety')?.parts[0]
      : undefined;
    const percent = claimed && reader.number(field);
    if (percent !== undefined)
      set(side, { ...claimed, share: percent > 1 || text.includes('%') ? percent / 100 : percent });
    const reading = claimed ? undefined : partsIn(reader, field, 'variety');
    if (reading?.kind === 'no-shares') reader.unreadable(field, 'composition');
    for (const part of reading?.kind === 'parts' ? reading.parts : []) set(side, part);
  }
  if (limits.some(({ min, max }) => isCrossed(min, max)))
    reader.fault({ code: 'crossed' }, 'shares-max');
  return limits;
}

/** `floors` are the shares written beside the claims, as in "Sauvignon 90%". */
export function profileAfter(reader: RowReader, kept: Profile, floors: readonly Part[]): Profile {
  const hue = {
    min: updated(kept.hue.min, reader.number('hue-min')),
    max: updated(kept.hue.max, reader.number('hue-max')),
  };
  if (isCrossed(hue.min, hue.max)) reader.fault({ code: 'crossed' }, 'hue-max');
  return {
    specs: specsAfter(reader, kept.specs),
    hue,
    shares: sharesAfter(reader, kept.shares, floors),
  };
}
