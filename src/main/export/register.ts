import type { Language } from '../../domain/language/language.ts';
import { textsFor } from '../../domain/language/texts.ts';
import { BALANCE_TERMS, type Register, type VesselBalance } from '../../domain/tracing/register.ts';
import { tidy, type VolumeUnit } from '../../domain/units.ts';
import type { UserFile } from '../files/user-file.ts';
import { measuredIn, tableFrom } from './columns.ts';
import { workbookFile } from './table-file.ts';

/** The register as a workbook, with a sheet for each of its parts. */
export function registerWorkbook(
  { period, total, vessels, blends, movements }: Register,
  unit: VolumeUnit,
  language: Language,
): Promise<UserFile> {
  const words = textsFor(language).register;
  const { volume } = measuredIn(unit, language);
  const days = { opening: period.from, closing: period.to };
  const balances = [...vessels, { vessel: words.total, ...total }];
  return workbookFile(`${words.title} ${period.from} ${period.to}`, [
    tableFrom(words.parts.vessels, balances, [
      [words.vessel, ({ vessel }) => vessel],
      ...BALANCE_TERMS.map((term) => {
        const day = term === 'opening' || term === 'closing' ? `, ${days[term]}` : '';
        return volume<VesselBalance>(words.terms[term] + day, (balance) => balance[term]);
      }),
    ]),
    tableFrom(words.parts.blends, blends, [
      [words.date, ({ date }) => ({ day: date })],
      [words.number, ({ operationId }) => operationId],
      [words.operation, ({ kind }) => words.kinds[kind]],
      [words.into, ({ into }) => into.vessel],
      [words.intoLot, ({ into }) => into.name],
      [words.from, ({ from }) => from.vessel],
      [words.fromLot, ({ from }) => from.name],
      volume(words.volume, (line) => line.volume),
      [`${words.share} (%)`, ({ share }) => tidy(100 * share)],
      volume(words.loss, ({ loss }) => loss),
      [words.order, ({ order }) => order],
      [words.note, ({ note }) => note],
    ]),
    tableFrom(words.parts.movements, movements, [
      [words.date, ({ date }) => ({ day: date })],
      [words.number, ({ operationId }) => operationId],
      [words.operation, ({ kind }) => words.kinds[kind]],
      [words.vessel, ({ lot }) => lot.vessel],
      [words.lot, ({ lot }) => lot.name],
      volume(words.change, ({ change }) => change),
      [words.order, ({ order }) => order],
      [words.note, ({ note }) => note],
    ]),
  ]);
}
