import type { Litres, VolumeUnit } from '../../../units.ts';
import type { Formats, Translated } from '../../formats.ts';
import { bookTerms, type Term } from '../words/book.ts';

/** Enough to find an operation in the book. */
export interface OperationName {
  id: number;
  kind: Term<'operation'>;
  date: string;
  vessel: string;
}

interface Obstruction {
  operation: OperationName;
  vessel: string;
}

export interface Excess extends Obstruction {
  litres: Litres;
  /** The user's. */
  unit: VolumeUnit;
}

export const ledgerFailures = (f: Formats) => {
  const volume = ({ unit }: Excess, litres: Litres): string => f.volume(litres, unit);
  const named = ({ kind, date, vessel, id }: OperationName): string =>
    `the ${bookTerms().operation[kind]} of ${f.date(date)} (${vessel}, operation ${id})`;
  return {
    'ledger.overdrawn': (p: Excess & { held: Litres }) =>
      `Nothing was changed: ${named(p.operation)} would take ${volume(p, p.litres)} from ${p.vessel}, which is ${volume(p, p.litres - p.held)} more than it would hold.`,
    'ledger.overfilled': (p: Excess & { capacity: Litres }) =>
      `Nothing was changed: ${named(p.operation)} would fill ${p.vessel} to ${volume(p, p.litres)}, which is ${volume(p, p.litres - p.capacity)} more than its capacity.`,
    'ledger.noWine': (p: Obstruction) =>
      `Nothing was changed: ${named(p.operation)} needs wine in ${p.vessel}, which would be empty. Wine comes in by a receipt or a transfer.`,
    'ledger.secondOpening': (p: Obstruction) =>
      `${p.vessel} already has its opening stock. Correct that, or record a receipt.`,
    'ledger.lateOpening': (p: Obstruction) =>
      `Nothing was changed: ${p.vessel} would already hold wine at ${named(p.operation)}. If this wine was there from the start, date it before the vessel’s first operation. Otherwise record a receipt or a gauge reading.`,
    'ledger.otherDay': (p: { id: number; date: string }) =>
      `Operation ${p.id} is not of ${f.date(p.date)}. Choose the place in the day again.`,
    'ledger.retiredNotEmpty': (p: { vessel: string }) =>
      `${p.vessel} cannot be both out of use and holding wine.`,
    'ledger.vesselTwice': (p: { vessel: string }) => `The transfer names ${p.vessel} twice.`,
    'ledger.editedMeanwhile': (p: { id: number }) =>
      `Operation ${p.id} was changed elsewhere while you were editing it. Open it again.`,
  };
};

interface RecordName {
  kind: Term<'record'>;
  name: string;
}

/** What a pair of limits is about. */
export type Limited = 'volume' | 'hue' | 'share' | { analyte: Translated };

export const recordFailures = (f: Formats) => {
  const { record } = bookTerms();
  const subject = (of: Limited): string =>
    typeof of === 'string' ? `the ${of}` : f.name(of.analyte);
  return {
    'record.missing': (p: RecordName) => `The book has no ${record[p.kind]} ${f.quote(p.name)}.`,
    'record.taken': (p: RecordName) =>
      `The ${record[p.kind]} ${f.quote(p.name)} already exists. Choose another name.`,
    'record.inUse': (p: RecordName) =>
      `The ${record[p.kind]} ${f.quote(p.name)} cannot be deleted, because other records or their history refer to it.`,
    'vessel.heelOverCapacity': (p: { vessel: string }) =>
      `The heel of ${p.vessel} is larger than its capacity.`,
    'lot.sharesOverOne': (p: { vessel: string; total: number }) =>
      `The composition of the lot in ${p.vessel} adds up to ${f.percent(p.total, 4)}.`,
    'order.noVolume': (p: { order: string }) => `The order ${f.quote(p.order)} needs a volume.`,
    'profile.crossed': (p: { owner: string; of: Limited }) =>
      `${f.quote(p.owner)}: the minimum for ${subject(p.of)} is above the maximum.`,
    'order.desiredOutside': (p: { order: string }) =>
      `${f.quote(p.order)}: the desired volume is not between the minimum and the maximum.`,
    'profile.repeated': (p: { owner: string; name: string }) =>
      `${f.quote(p.owner)} names ${p.name} twice.`,
    'profile.emptyShare': (p: { owner: string }) =>
      `${f.quote(p.owner)}: a share limit needs a variety, a vintage or an origin, and a minimum or a maximum.`,
    'analyte.reserved': (p: { name: string }) =>
      `${f.quote(p.name)} is reserved for the price of the wine. Choose another name.`,
    'analyte.tooMany': (p: { limit: number }) => `A book takes ${p.limit} analytes at most.`,
    'analyte.unitInUse': (p: { name: string }) =>
      `The unit of ${p.name} cannot change, because results or limits are kept in it. Choose a unit to show it in instead.`,
    'analyte.unitMismatch': (p: { name: string; unit: string; units: string[] }) =>
      `${p.name} cannot be given in ${f.quote(p.unit)}. Its units are ${f.list(p.units.map((unit) => f.quote(unit)))}.`,
    'origin.circular': (p: { name: string; within: string }) =>
      `${p.name} cannot lie within ${p.within}, which it covers.`,
    'order.againstLabel': (p: { order: string; names: Translated }) =>
      `${f.quote(p.order)}: its own limits on ${f.name(p.names)} and those of its label rules cannot both hold. Change one, or plan without this order.`,
    'orders.noneToPlan': () => 'There is no order to plan. Add or import one, or reopen one.',
  };
};
