import type { Withdrawal } from '../../domain/cellar-work/sheet/content.ts';
import { catalogue } from '../../domain/language/catalogue.ts';

export const transferTexts = catalogue(
  (f) => ({
    title: 'Transfer sheet',
    inOrder: 'Do the steps in order.',
    numbered: (number: number) => `Transfer sheet ${number}`,
    revision: (revision: number) => `Revision ${revision}`,
    copies: { cellar: 'cellar copy', office: 'office copy' },
    replaces: 'This revision replaces the earlier ones, and lists only the work that is left.',
    stamps: { cancelled: 'CANCELLED', replaced: 'REPLACED' },
    withdrawn: (why: Withdrawal) =>
      why.kind === 'cancelled'
        ? `This sheet was cancelled on ${f.date(why.date)}. Do not carry it out.`
        : `Revision ${why.by} replaced this one on ${f.date(why.date)}. Do not carry it out.`,
    drawnFirst: (vessel: string, volume: string, sheets: readonly number[]) =>
      `The levels of ${vessel} assume that ${sheets.length > 1 ? 'sheets' : 'sheet'} ${f.list(sheets.map(String))} drew ${volume} from it first. Until then it holds that much more.`,
    hoseLoss: (loss: string) => `The levels allow for ${loss} left in the hoses at each pumping.`,
    nothingToPump: 'This plan makes no wine: there is nothing to pump.',
    notMade: (wines: string[]) => `Not made in this plan: ${f.list(wines)}.`,
    sparesNeeded: (count: number) =>
      `${count === 1 ? 'A spare vessel is' : `${count} spare vessels are`} needed. Wines that are blended in place draw from each other’s vessels, so some wine must be set aside before anything is pumped into them.`,
    spareLoss: (loss: number) =>
      `The plan does not count the ${f.litres(loss)} lost in the hoses when a spare vessel is pumped out.`,
    setAside: 'Set aside first',
    keptFor: (wine: string) => `Kept for ${wine}`,
    wineOf: (position: number, count: number) => `Wine ${position} of ${count}`,
    preblend: 'Pre-blend, for later steps to draw on',
    intoVessel: 'Into vessel: ______________',
    into: (vessel: string) => `Into ${vessel}`,
    capacity: (volume: string) => `Capacity ${volume}`,
    spare: 'Spare vessel',
    part: (position: number, count: number) => `vessel ${position} of ${count}`,
    blendedIn: (vessel: string) => `Blended in place in ${vessel}`,
    step: 'Step',
    source: 'Source and lot',
    volume: 'Volume',
    sourceLevels: 'Source before\u00a0→\u00a0after',
    destinationLevels: 'Destination before\u00a0→\u00a0after',
    actual: 'Actual volume',
    time: 'Time',
    initials: 'Initials',
    reaches: { heel: 'Pump to the heel', bottom: 'Pump until empty' },
    inPlace: 'Do not pump: it is already there. Check the level.',
    fromSpare: (step: number) => `From the spare vessel of step ${step}`,
    mix: 'Mix well, note the final volume and take a sample for the laboratory.',
    mixedVolume: (volume: string) => `The vessel should hold ${volume}.`,
    fill: 'Fill the destination',
    drain: 'Drain what is left, and write it off.',
    partFull: (vessels: string[]) =>
      `Left part-full, so top up or protect from air. Headspace: ${f.list(vessels)}.`,
    roles: ['Ordered by', 'Carried out by', 'Checked by'],
  }),
  (f) => ({
    title: 'Fiche de transfert',
    inOrder: 'Suivre les étapes dans l’ordre.',
    numbered: (number) => `Fiche de transfert ${number}`,
    revision: (revision) => `Révision ${revision}`,
    copies: { cellar: 'exemplaire de la cave', office: 'exemplaire du bureau' },
    replaces: 'Cette révision remplace les précédentes, et ne donne que le travail qui reste.',
    stamps: { cancelled: 'ANNULÉE', replaced: 'REMPLACÉE' },
    withdrawn: (why) =>
      why.kind === 'cancelled'
        ? `Cette fiche a été annulée le ${f.date(why.date)}. Ne pas l’exécuter.`
        : `La révision ${why.by} a remplacé celle-ci le ${f.date(why.date)}. Ne pas l’exécuter.`,
    drawnFirst: (vessel, volume, sheets) =>
      `Les niveaux de ${vessel} supposent que ${sheets.length > 1 ? 'les fiches' : 'la fiche'} ${f.list(sheets.map(String))} en ${sheets.length > 1 ? 'ont' : 'a'} d’abord tiré ${volume}. D’ici là, elle contient autant en plus.`,
    hoseLoss: (loss) =>
      `Les niveaux comptent une perte de ${loss} dans les tuyaux à chaque pompage.`,
    nothingToPump: 'Ce plan ne produit aucun vin\u00a0: il n’y a rien à pomper.',
    notMade: (wines) => `Ce plan ne produit pas\u00a0: ${f.list(wines)}.`,
    sparesNeeded: (count) =>
      `Il faut ${count === 1 ? 'une cuve relais' : `${count} cuves relais`}. Des vins assemblés sur place puisent dans les cuves les uns des autres\u00a0: il faut mettre du vin de côté avant d’y verser quoi que ce soit.`,
    spareLoss: (loss) =>
      `Le plan ne compte pas la perte de ${f.litres(loss)} dans les tuyaux à la reprise d’une cuve relais.`,
    setAside: 'À mettre de côté d’abord',
    keptFor: (wine) => `Réservé à ${wine}`,
    wineOf: (position, count) => `Vin ${position} sur ${count}`,
    preblend: 'Pré-assemblage, repris aux étapes suivantes',
    intoVessel: 'Vers la cuve\u00a0: ______________',
    into: (vessel) => `Vers ${vessel}`,
    capacity: (volume) => `Capacité ${volume}`,
    spare: 'Cuve relais',
    part: (position, count) => `cuve ${position} sur ${count}`,
    blendedIn: (vessel) => `Assemblé sur place dans ${vessel}`,
    step: 'Étape',
    source: 'Source et lot',
    volume: 'Volume',
    sourceLevels: 'Source avant\u00a0→\u00a0après',
    destinationLevels: 'Destination avant\u00a0→\u00a0après',
    actual: 'Volume réel',
    time: 'Heure',
    initials: 'Initiales',
    reaches: { heel: 'Ne laisser que le fond de cuve', bottom: 'Vider entièrement' },
    inPlace: 'Ne pas pomper\u00a0: le vin y est déjà. Vérifier le niveau.',
    fromSpare: (step) => `Depuis la cuve relais de l’étape ${step}`,
    mix: 'Homogénéiser, noter le volume final et prélever un échantillon pour le laboratoire.',
    mixedVolume: (volume) => `La cuve doit être à ${volume}.`,
    fill: 'Faire le plein de la destination',
    drain: 'Vidanger le reste, à passer en perte.',
    partFull: (vessels) =>
      `Laissés en vidange, à ouiller ou à protéger de l’air. Creux\u00a0: ${f.list(vessels)}.`,
    roles: ['Demandé par', 'Réalisé par', 'Vérifié par'],
  }),
);
