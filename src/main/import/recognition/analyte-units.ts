import { type BookAnalyte, unitsOf } from '../../../domain/book/analyses/analyte.ts';

export const isAcidity = (analyte: BookAnalyte): boolean => unitsOf(analyte).includes('g/L H2SO4');

/** How labs loosely write some of the book's units. */
const LOOSE_UNITS = new Map([
  ['%', ['% vol', 'g/100 mL']],
  ['g/L', ['kg/m³']],
]);

/**
 * The book's units that a file can mean by `stated`: several where it must be asked which, and
 * none where the file measures something else, as with sugar in degrees Brix.
 */
export function unitsMeant(analyte: BookAnalyte, stated: string | undefined): string[] {
  const units = unitsOf(analyte);
  if (!stated) return isAcidity(analyte) ? units : [analyte.shownUnit];
  if (units.includes(stated)) return [stated];
  if (!analyte.builtIn && analyte.unit === '') return units;
  const ofItself = analyte.id === 'tartaric-acid' ? [stated.replace(/ tartaric$/, '')] : [];
  const spellings = [stated, ...ofItself, ...(LOOSE_UNITS.get(stated) ?? [])];
  return units.filter((unit) =>
    spellings.some((spelling) => unit === spelling || unit.startsWith(`${spelling} `)),
  );
}
