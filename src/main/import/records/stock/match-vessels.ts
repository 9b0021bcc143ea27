import type { Holding } from '../../../../domain/book/cellar.ts';
import type { VesselDraft } from '../../../../domain/book/ledger/vessel.ts';
import { codeKey } from '../../../../domain/book/names.ts';
import type { ImportAnswer } from '../../../../domain/failures/import-questions.ts';
import type { StatedWine } from '../../../../domain/import/stock/compared.ts';
import { resemblances } from '../../../../domain/import/stock/respelt-codes.ts';
import type { StoryLine } from '../../../../domain/import/stock/story.ts';
import { fromMillilitres } from '../../../../domain/units.ts';
import type { RowContext } from '../../rows/row-reader.ts';
import { askForColumn } from '../../tables/find-tables.ts';
import { columnOf } from '../../tables/table.ts';
import { chosenVessels } from '../chosen-vessels.ts';
import type { ListedVessel } from './read-stock.ts';

/** A row of the file with its vessel: as the book has it today, if it does, and as it will be. */
export interface MatchedVessel extends ListedVessel {
  readonly held: Holding | undefined;
  readonly vessel: VesselDraft;
}

export function statedWine({ details, composition }: ListedVessel): StatedWine {
  return { name: details.lotName, colour: details.colour, price: details.price, composition };
}

function vesselAfter(
  { reader, code, details }: ListedVessel,
  held: Holding | undefined,
): VesselDraft | undefined {
  const kept = held?.vessel;
  for (const field of kept ? [] : (['capacity', 'volume'] as const)) {
    if (!columnOf(reader.table, field)) askForColumn(reader.table, field, reader.context);
  }
  const capacity = details.capacity ?? kept?.capacity;
  if (!capacity) {
    if (reader.column('capacity')) reader.missing('capacity', 'capacity');
    return undefined;
  }
  const vessel: VesselDraft = {
    code: kept?.code ?? code,
    kind: details.kind ?? kept?.kind ?? 'tank',
    capacity,
    heel: details.heel ?? kept?.heel ?? 0,
    retired: details.retired ?? kept?.retired ?? false,
    note: details.note ?? kept?.note ?? '',
  };
  const volume = details.volume ?? held?.volume ?? 0;
  for (const field of ['volume', 'heel'] as const) {
    const amount = field === 'volume' ? volume : vessel.heel;
    const params = {
      litres: fromMillilitres(amount),
      capacity: fromMillilitres(capacity),
      unit: reader.context.cellar.settings.volumeUnit,
    };
    if (amount > capacity) reader.fault({ code: 'overCapacity', params }, field);
  }
  if (vessel.retired && volume > 0) reader.fault({ code: 'retiredNotEmpty' });
  return vessel;
}

function respeltLine(name: string, code: string, isTaken: boolean): StoryLine {
  const params = { name, vessel: code };
  const alternative: ImportAnswer = isTaken
    ? { meaning: { code: 'newVessel' }, choices: { vessels: [{ name, vessel: name }] } }
    : { meaning: { code: 'vessel', params: { vessel: code } }, choices: { vessels: [params] } };
  return {
    event: { code: isTaken ? 'vesselRespelt' : 'vesselAlike', params },
    isWarning: !isTaken,
    alternatives: [alternative],
  };
}

/** Finds each row's vessel: the one that the user names, the one with its code, or one respelt. */
export function matchVessels(
  listed: readonly ListedVessel[],
  context: RowContext,
): { matched: MatchedVessel[]; guesses: StoryLine[] } {
  const { holdings } = context.cellar;
  const byCode = new Map(holdings.map((held) => [codeKey(held.vessel.code), held]));
  const chosen = chosenVessels(context);
  const found = new Map(
    listed.map((row) => [row, byCode.get(codeKey(chosen(row.code) ?? row.code))]),
  );
  const named = new Set(found.values());
  const unknown = listed
    .filter((row) => !found.get(row) && chosen(row.code) === undefined)
    .map((row) => ({
      row,
      code: row.code,
      capacity: row.details.capacity,
      volume: row.details.volume,
      stated: statedWine(row),
    }));
  const alike = resemblances(
    unknown,
    holdings.filter((held) => !named.has(held) && !held.vessel.retired),
  );
  const guesses = unknown.flatMap((entry) => {
    const { holding, isTaken = false } = alike.get(entry) ?? {};
    if (isTaken) found.set(entry.row, holding);
    return holding ? respeltLine(entry.code, holding.vessel.code, isTaken) : [];
  });

  const lines = new Map<Holding, number>();
  const matched = listed.flatMap((row) => {
    const { reader } = row;
    const held = found.get(row);
    const line = held && lines.get(held);
    if (held && line) reader.fault({ code: 'conflict', params: { name: held.vessel.code, line } });
    if (held) lines.set(held, reader.row.line);
    const vessel = reader.clear ? vesselAfter(row, held) : undefined;
    const namesWine = row.details.lotName !== undefined || row.composition.length > 0;
    if (vessel && !held && row.details.volume === undefined && namesWine)
      reader.skip({ code: 'noVolume' }, 'volume');
    return vessel ? { ...row, held, vessel } : [];
  });
  return { matched, guesses };
}
