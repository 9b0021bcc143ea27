import { isDeepStrictEqual } from 'node:util';
import type { Holding } from '../../../../domain/book/cellar.ts';
import {
  changeBetween,
  UNKNOWN_LOT,
  type ChangeOfDetails,
} from '../../../../domain/book/ledger/details.ts';
import { lotSchema, type Lot } from '../../../../domain/book/ledger/lot.ts';
import type { VesselDraft } from '../../../../domain/book/ledger/vessel.ts';
import { codeKey } from '../../../../domain/book/names.ts';
import { Vocabulary } from '../../../../domain/book/wines/vocabulary.ts';
import type { Effect } from '../../../../domain/import/consequences.ts';
import { fromMillilitres, type Millilitres } from '../../../../domain/units.ts';
import { dateToday, misdatedEntries } from '../../../store/ledger/misdated.ts';
import { addOperation } from '../../../store/ledger/operations.ts';
import { saveVessel } from '../../../store/records/vessels.ts';
import type { RowContext } from '../../rows/row-reader.ts';
import { askForColumn } from '../../tables/find-tables.ts';
import { columnOf, type FileTable } from '../../tables/table.ts';
import { NO_WRITE, updated, type BookWrite } from '../book-write.ts';
import { updatedComposition } from './joint-composition.ts';
import { readStock, type ListedVessel } from './read-stock.ts';

type StockOperation =
  | { readonly kind: 'opening' | 'receipt'; readonly volume: Millilitres; readonly lot: Lot }
  | { readonly kind: 'gauge'; readonly volume: Millilitres }
  | ({ readonly kind: 'relabel' } & ChangeOfDetails);

/** More days of work than this after today, and it is today's date that is wrong. */
const MOST_MISDATED_DAYS = 3;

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

function lotAfter({ details, composition }: ListedVessel, kept: Lot, vocabulary: Vocabulary): Lot {
  const { lotName } = details;
  const isRenamed = lotName !== undefined && codeKey(lotName) !== codeKey(kept.name ?? '');
  return {
    name: isRenamed ? lotName : kept.name,
    colour: details.colour ?? kept.colour,
    price: updated(kept.price, details.price),
    composition: updatedComposition(kept.composition, composition, vocabulary),
  };
}

/** The operations that take a vessel from what the book holds to what the file says. */
function operationsFor(
  line: ListedVessel,
  held: Holding | undefined,
  hasHistory: boolean,
  vocabulary: Vocabulary,
): StockOperation[] {
  const volume = line.details.volume ?? held?.volume ?? 0;
  const filling = (kind: 'opening' | 'receipt'): StockOperation => ({
    kind,
    volume,
    lot: lotAfter(line, UNKNOWN_LOT, vocabulary),
  });
  if (!held?.lot) return volume > 0 ? [filling(hasHistory ? 'receipt' : 'opening')] : [];
  if (volume === 0) return [{ kind: 'gauge', volume }];

  const { name, colour, price, composition } = held.lot;
  const kept = { name, colour, price, composition };
  const lot = lotAfter(line, kept, vocabulary);
  const isRenamed = name !== null && lot.name !== name;
  const isRecoloured = colour !== null && lot.colour !== colour;
  const isRecomposed = composition.length > 0 && lot.composition !== composition;
  // One difference is a correction. A new name with more makes another wine, to which the old
  // analyses must not pass.
  const isAnotherWine = isRenamed
    ? volume !== held.volume || isRecoloured || isRecomposed
    : volume !== held.volume &&
      (isRecoloured || (isRecomposed && line.details.lotName === undefined));
  if (isAnotherWine) return [{ kind: 'gauge', volume: 0 }, filling('receipt')];
  const change = changeBetween(kept, lot);
  return [
    ...(volume === held.volume ? [] : [{ kind: 'gauge', volume } as const]),
    ...(isDeepStrictEqual(change.lot, UNKNOWN_LOT)
      ? []
      : [{ kind: 'relabel', ...change } as const]),
  ];
}

export function stockWrites(tables: readonly FileTable[], context: RowContext): BookWrite[] {
  const { cellar, today, findings } = context;
  const holdings = new Map(cellar.holdings.map((held) => [codeKey(held.vessel.code), held]));
  const vocabulary = new Vocabulary(cellar.varieties, cellar.origins);
  const unit = cellar.settings.volumeUnit;
  const lastDays = new Map<number, string>();
  for (const { position, movements } of cellar.entries) {
    for (const { vesselId } of movements) lastDays.set(vesselId, position.day);
  }
  const daysAhead = new Set(misdatedEntries(cellar, today).map(({ position }) => position.day));
  const isClockBehind = daysAhead.size > MOST_MISDATED_DAYS;

  const writes = readStock(tables, context).map((line): BookWrite => {
    const { reader } = line;
    const held = holdings.get(codeKey(line.code));
    const vessel = reader.clear ? vesselAfter(line, held) : undefined;
    if (!vessel) return NO_WRITE;
    const namesWine = line.details.lotName !== undefined || line.composition.length > 0;
    if (!held && line.details.volume === undefined && namesWine) {
      reader.skip({ code: 'noVolume' }, 'volume');
    }
    const lastDay = held && lastDays.get(held.vessel.id);
    const movements = operationsFor(line, held, lastDay !== undefined, vocabulary);
    for (const movement of movements) {
      if ('lot' in movement) reader.require(lotSchema, movement.lot);
    }
    // The file describes the present, so it comes after everything that the vessel has been through.
    const date = isClockBehind && lastDay !== undefined && lastDay > today ? lastDay : today;

    const isChanged = !held || !isDeepStrictEqual({ ...vessel, id: held.vessel.id }, held.vessel);
    const vesselEffect: Effect = held
      ? { code: 'vesselChanged' }
      : { code: 'vesselAdded', params: { from: 0, to: vessel.capacity, unit } };
    const effects = movements.map((movement): Effect =>
      movement.kind === 'relabel'
        ? { code: 'relabel' }
        : { code: movement.kind, params: { from: held?.volume ?? 0, to: movement.volume, unit } },
    );
    return {
      changes: [...(isChanged ? [vesselEffect] : []), ...effects].map((effect) => ({
        subject: vessel.code,
        effect,
      })),
      apply(db) {
        const vesselId = isChanged ? saveVessel(db, vessel, held?.vessel.id) : held.vessel.id;
        for (const movement of movements)
          addOperation(db, { ...movement, vesselId, date, time: null, note: '' });
      },
    };
  });

  const day = [...daysAhead].at(-1);
  if (day === undefined || writes.every(({ changes }) => changes.length === 0)) return writes;
  findings.note({}, { code: isClockBehind ? 'clockBehind' : 'redated', params: { day } });
  if (isClockBehind) return writes;
  return [{ changes: [], apply: (db) => dateToday(db, cellar, today) }, ...writes];
}
