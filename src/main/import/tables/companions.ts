import { readHeading, termsOf } from '../../../domain/import/cells/heading.ts';
import { readUnit } from '../../../domain/import/cells/unit.ts';
import { analyteRole, type Role } from '../../../domain/import/fields.ts';
import { subjectOfUnit } from '../recognition/heading-words.ts';
import type { Recogniser } from '../recognition/recogniser.ts';
import { isPrice, isVolume, isVolumeUnit } from '../recognition/volume-units.ts';
import { columnOf, type FileColumn } from './table.ts';

const takesUnit = ({ role, analyte }: FileColumn): boolean =>
  analyte !== undefined || isVolume(role) || isPrice(role) || role === 'result';

/** An order's minimum, target and maximum of one thing share their unit. */
const quantityOf = (role: Role): string =>
  analyteRole(role)?.analyteId ?? role.replace(/-(min|max)$/, '');

const nameOf = ({ text }: FileColumn): string =>
  termsOf(readHeading(text).at(-1)?.name ?? '').join(' ');

/** The columns that a heading such as "Fill unit" or "Cap. UOM" is about, the surest alone. */
function namedBy(
  unit: FileColumn,
  columns: readonly FileColumn[],
  recogniser: Recogniser,
): FileColumn[] {
  const subject = subjectOfUnit(unit.text);
  if (!subject) return [];
  const others = columns.filter(({ role }) => role !== 'unit');
  const spelt = others.filter((column) => nameOf(column) === subject);
  const roles = recogniser.guess(subject).map(({ role }) => quantityOf(role));
  const meant = others.filter(
    (column) => takesUnit(column) && roles.includes(quantityOf(column.role)),
  );
  return spelt.some(({ role }) => role === 'ignore') ? spelt : [...new Set([...spelt, ...meant])];
}

/** Which column of units each column has: the one that names it, is beside it, or serves all. */
function unitColumns(
  columns: readonly FileColumn[],
  recogniser: Recogniser,
): Map<FileColumn, FileColumn> {
  const units = columns.filter(({ role }) => role === 'unit');
  const named = new Map(units.map((unit) => [unit, namedBy(unit, columns, recogniser)]));
  const tied = new Map<FileColumn, FileColumn>();
  // "Volume max unit" names fewer columns than "Volume unit", and has the last word.
  for (const [unit, owners] of [...named].sort((a, b) => b[1].length - a[1].length)) {
    for (const owner of owners) tied.set(owner, unit);
  }

  const plain = units.filter((unit) => named.get(unit)?.length === 0);
  const seen = columns.filter(({ role }) => role !== 'qualifier');
  const beside = (unit: FileColumn, side: number): FileColumn | undefined => {
    const column = seen[seen.indexOf(unit) + side];
    return column && takesUnit(column) && !tied.has(column) ? column : undefined;
  };
  const countOn = (side: number): number => plain.filter((unit) => beside(unit, side)).length;
  const side = countOn(1) > countOn(-1) ? 1 : -1;
  // As many columns of units as need one go with them in order, wherever they stand.
  const lacking = columns.filter((column) => column.unitAssumed && !tied.has(column));
  const areInOrder =
    plain.length > 1 && plain.length === lacking.length && countOn(side) < plain.length;
  const shared = plain.filter((unit, index) => {
    const owner = areInOrder ? lacking[index] : beside(unit, side);
    if (owner) tied.set(owner, unit);
    return !owner || isVolume(owner.role);
  });

  // "Volume unit" may be that of the capacity too, as "Fill unit" is not.
  const ofAll =
    shared[0] ?? units.find(({ text }) => /^(vol|quanti|qt|meng)/.test(subjectOfUnit(text) ?? ''));
  const isAlone = (unit: FileColumn): boolean =>
    [...tied].every(([owner, own]) => own !== unit || !owner.unitAssumed);
  for (const column of columns.filter((each) => !tied.has(each))) {
    if (column.role === 'result' && plain[0]) tied.set(column, plain[0]);
    if (isVolume(column.role) && column.unitAssumed && ofAll) tied.set(column, ofAll);
  }
  // In "Volume, Heel (L), Unit", the unit is that of the column that states none.
  for (const [owner, unit] of tied) {
    if (shared.includes(unit) && !owner.unitAssumed && isVolume(owner.role) && !isAlone(unit))
      tied.delete(owner);
  }
  return tied;
}

/** A row that leaves its unit blank may be in that of any other row. */
function unitsWith(column: FileColumn, unitFrom: FileColumn | undefined): readonly string[] {
  if (!unitFrom || !column.unitAssumed || !isVolume(column.role)) return column.units;
  const used = new Set(unitFrom.cells.map(({ text }) => readUnit(text)).filter(isVolumeUnit));
  return used.size > 0 ? [...used] : column.units;
}

/** Links each column of numbers to the columns that give its unit and its sign, row by row. */
export function withCompanions(
  columns: readonly FileColumn[],
  recogniser: Recogniser,
): FileColumn[] {
  const firstSign = columnOf({ columns }, 'qualifier');
  const firstLevel = columns.find(({ analyte }) => analyte);
  const signSide = firstSign && firstLevel && firstSign.index < firstLevel.index ? -1 : 1;
  const units = unitColumns(columns, recogniser);
  return columns.map((column) => {
    if (!takesUnit(column)) return column;
    const unitFrom = units.get(column);
    const signFrom =
      column.analyte &&
      columns.find(({ role, index }) => role === 'qualifier' && index === column.index + signSide);
    return { ...column, units: unitsWith(column, unitFrom), unitFrom, signFrom };
  });
}
