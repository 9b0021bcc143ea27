import type { OperationKind } from '../book/ledger/operation.ts';
import { bookTerms, type RecordKind } from '../book/terms.ts';
import { catalogue, combine } from '../language/catalogue.ts';
import type { Language } from '../language/language.ts';
import { writeVolume, type VolumeUnit } from '../units.ts';
import { bookFileFailures } from './book-file.ts';

/** Enough to find an operation in the book. */
export interface OperationName {
  id: number;
  kind: OperationKind;
  date: string;
  vessel: string;
}

interface Obstruction {
  operation: OperationName;
  vessel: string;
}

interface Excess extends Obstruction {
  litres: number;
  /** The user's. */
  unit: VolumeUnit;
}

const ledgerFailures = catalogue(
  (f) => {
    const volume = ({ unit }: Excess, litres: number): string => writeVolume(f, litres, unit);
    const named = ({ kind, date, vessel, id }: OperationName): string =>
      `the ${bookTerms('en').operation[kind]} of ${f.date(date)} (${vessel}, operation ${id})`;
    return {
      'ledger.overdrawn': (p: Excess & { held: number }) =>
        `Nothing was changed: ${named(p.operation)} would take ${volume(p, p.litres)} from ${p.vessel}, which is ${volume(p, p.litres - p.held)} more than it would hold.`,
      'ledger.overfilled': (p: Excess & { capacity: number }) =>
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
  },
  (f) => {
    const volume = ({ unit }: Excess, litres: number): string => writeVolume(f, litres, unit);
    const named = ({ kind, date, vessel, id }: OperationName): string =>
      `l’opération ${id} (${bookTerms('fr').operation[kind]} du ${f.date(date)}, ${vessel})`;
    return {
      'ledger.overdrawn': (p) =>
        `Rien n’a été modifié : ${named(p.operation)} prendrait ${volume(p, p.litres)} dans ${p.vessel}, soit ${volume(p, p.litres - p.held)} de plus que son contenu.`,
      'ledger.overfilled': (p) =>
        `Rien n’a été modifié : ${named(p.operation)} porterait ${p.vessel} à ${volume(p, p.litres)}, soit ${volume(p, p.litres - p.capacity)} de plus que sa capacité.`,
      'ledger.noWine': (p) =>
        `Rien n’a été modifié : ${named(p.operation)} suppose du vin dans ${p.vessel}, qui serait vide. Le vin arrive par une entrée ou un transfert.`,
      'ledger.secondOpening': (p) =>
        `${p.vessel} a déjà son stock initial. Corrigez-le, ou saisissez une entrée.`,
      'ledger.lateOpening': (p) =>
        `Rien n’a été modifié : ${p.vessel} contiendrait déjà du vin à ${named(p.operation)}. Si ce vin était là dès le début, datez-le d’avant la première opération de la cuve. Sinon, saisissez une entrée ou un jaugeage.`,
      'ledger.otherDay': (p) =>
        `L’opération ${p.id} n’est pas du ${f.date(p.date)}. Choisissez de nouveau la place dans la journée.`,
      'ledger.retiredNotEmpty': (p) =>
        `${p.vessel} ne peut pas être à la fois hors service et contenir du vin.`,
      'ledger.vesselTwice': (p) => `Le transfert cite ${p.vessel} deux fois.`,
      'ledger.editedMeanwhile': (p) =>
        `L’opération ${p.id} a été modifiée ailleurs pendant votre saisie. Rouvrez-la.`,
    };
  },
);

interface RecordName {
  kind: RecordKind;
  name: string;
}

/** What a pair of limits is about. */
export type Limited = 'volume' | 'hue' | 'share' | { analyte: Record<Language, string> };

const recordFailures = catalogue(
  (f) => {
    const { record } = bookTerms('en');
    const subject = (of: Limited): string => (typeof of === 'string' ? `the ${of}` : of.analyte.en);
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
      'order.againstLabel': (p: { order: string; names: Record<Language, string> }) =>
        `${f.quote(p.order)}: its own limits on ${p.names.en} and those of its label rules cannot both hold. Change one, or plan without this order.`,
      'orders.noneToPlan': () => 'There is no order to plan. Add or import one, or reopen one.',
    };
  },
  (f) => {
    const { record } = bookTerms('fr');
    const subjects = { volume: 'volume', hue: 'teinte', share: 'proportion' };
    const subject = (of: Limited): string =>
      typeof of === 'string' ? subjects[of] : of.analyte.fr;
    return {
      'record.missing': (p) => `Introuvable dans le cahier : ${record[p.kind]} ${f.quote(p.name)}.`,
      'record.taken': (p) =>
        `${f.quote(p.name)} (${record[p.kind]}) existe déjà. Choisissez un autre nom.`,
      'record.inUse': (p) =>
        `Impossible de supprimer ${f.quote(p.name)} (${record[p.kind]}) : d’autres fiches ou leur historique y renvoient.`,
      'vessel.heelOverCapacity': (p) => `Le fond de ${p.vessel} dépasse sa capacité.`,
      'lot.sharesOverOne': (p) =>
        `La composition du lot de ${p.vessel} totalise ${f.percent(p.total, 4)}.`,
      'order.noVolume': (p) => `Il faut un volume à la commande ${f.quote(p.order)}.`,
      'profile.crossed': (p) =>
        `${f.quote(p.owner)} : le minimum dépasse le maximum (${subject(p.of)}).`,
      'order.desiredOutside': (p) =>
        `${f.quote(p.order)} : le volume souhaité n’est pas entre le minimum et le maximum.`,
      'profile.repeated': (p) => `${f.quote(p.owner)} cite ${p.name} deux fois.`,
      'profile.emptyShare': (p) =>
        `${f.quote(p.owner)} : une limite de proportion demande un cépage, un millésime ou une origine, et un minimum ou un maximum.`,
      'analyte.reserved': (p) =>
        `${f.quote(p.name)} est réservé au prix du vin. Choisissez un autre nom.`,
      'analyte.tooMany': (p) => `Un cahier accepte au plus ${p.limit} paramètres.`,
      'analyte.unitInUse': (p) =>
        `L’unité de ${p.name} ne peut pas changer : des résultats ou des limites y sont exprimés. Choisissez plutôt une unité d’affichage.`,
      'analyte.unitMismatch': (p) =>
        `${p.name} ne peut pas s’exprimer en ${f.quote(p.unit)}. Ses unités sont ${f.list(p.units.map((unit) => f.quote(unit)))}.`,
      'origin.circular': (p) =>
        `${p.name} ne peut pas se trouver dans ${p.within}, qu’elle couvre.`,
      'order.againstLabel': (p) =>
        `${f.quote(p.order)} : ses propres limites (${p.names.fr}) et celles de ses règles d’étiquetage se contredisent. Modifiez les unes ou les autres, ou planifiez sans cette commande.`,
      'orders.noneToPlan': () =>
        'Il n’y a aucune commande à planifier. Ajoutez-en, importez-en ou rouvrez-en une.',
    };
  },
);

export const bookFailures = combine(ledgerFailures, recordFailures, bookFileFailures);
