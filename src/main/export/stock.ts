import type { Cellar, Holding } from '../../domain/book/cellar.ts';
import { sharesBy, type Part } from '../../domain/composition.ts';
import { writeComposition, writeOrigin } from '../../domain/import/cells/composition.ts';
import type { ExportTable } from '../../domain/import/export-table.ts';
import type { Language } from '../../domain/language/language.ts';
import { formatsFor, textsFor } from '../../domain/language/texts.ts';
import { measuredIn, tableFrom } from './columns.ts';

/** The vintage or origin of the whole wine, if it has only one. */
function single<Trait extends 'vintage' | 'origin'>(
  parts: readonly Part[],
  trait: Trait,
): Part[Trait] | undefined {
  return sharesBy(parts, trait).length === 1 ? parts[0]?.[trait] : undefined;
}

/** A vintage or an origin that varies is written beside each variety, so the joint shares survive. */
function varietyCell(parts: readonly Part[], language: Language): string {
  const [vintage, origin] = [single(parts, 'vintage'), single(parts, 'origin')];
  const varying = parts
    .map((part) => ({
      ...part,
      vintage: vintage ? undefined : part.vintage,
      origin: origin ? undefined : part.origin,
    }))
    .filter((part) => (part.variety ?? part.vintage ?? part.origin) !== undefined);
  return writeComposition(varying, formatsFor(language).decimalMark);
}

export function stockTable({ holdings, settings }: Cellar, language: Language): ExportTable {
  const names = textsFor(language).fieldNames;
  const words = textsFor(language).exportCells;
  const { volume, price } = measuredIn(settings.volumeUnit, language);
  const partsOf = ({ lot }: Holding): readonly Part[] => lot?.composition ?? [];
  return tableFrom<Holding>(textsFor(language).tableNames.stock, holdings, [
    [names.vessel, ({ vessel }) => vessel.code],
    volume(names.capacity, ({ vessel }) => vessel.capacity),
    volume(names.volume, (held) => held.volume),
    volume(names.heel, ({ vessel }) => vessel.heel),
    [names.lot, ({ lot }) => lot?.name],
    [names.colour, ({ lot }) => lot?.colour && textsFor(language).bookTerms.colour[lot.colour]],
    [names.variety, (held) => varietyCell(partsOf(held), language)],
    [names.vintage, (held) => single(partsOf(held), 'vintage')],
    [names.origin, (held) => writeOrigin(single(partsOf(held), 'origin'))],
    price(names.price, ({ lot }) => lot?.price),
    [names['vessel-kind'], ({ vessel }) => words.kind[vessel.kind]],
    [names.retired, ({ vessel }) => (vessel.retired ? words.yes : words.no)],
    [names.note, ({ vessel }) => vessel.note],
  ]);
}
