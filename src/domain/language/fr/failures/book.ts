import type { Litres } from '../../../units.ts';
import type { Excess, Limited, OperationName } from '../../en/failures/book.ts';
import type { Formats } from '../../formats.ts';
import type { Texts, Translation } from '../../translation.ts';

export const ledgerFailures = (f: Formats, texts: Texts): Translation<'ledgerFailures'> => {
  const volume = ({ unit }: Excess, litres: Litres): string => f.volume(litres, unit);
  const named = ({ kind, date, vessel, id }: OperationName): string =>
    `l’opération ${id} (${texts.bookTerms.operation[kind]} du ${f.date(date)}, ${vessel})`;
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
};

export const recordFailures = (f: Formats, texts: Texts): Translation<'recordFailures'> => {
  const { record } = texts.bookTerms;
  const subjects = { volume: 'volume', hue: 'teinte', share: 'proportion' };
  const subject = (of: Limited): string =>
    typeof of === 'string' ? subjects[of] : f.name(of.analyte);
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
    'origin.circular': (p) => `${p.name} ne peut pas se trouver dans ${p.within}, qu’elle couvre.`,
    'order.againstLabel': (p) =>
      `${f.quote(p.order)} : ses propres limites (${f.name(p.names)}) et celles de ses règles d’étiquetage se contredisent. Modifiez les unes ou les autres, ou planifiez sans cette commande.`,
    'orders.noneToPlan': () =>
      'Il n’y a aucune commande à planifier. Ajoutez-en, importez-en ou rouvrez-en une.',
  };
};
