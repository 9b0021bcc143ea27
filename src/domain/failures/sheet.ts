import { catalogue } from '../language/catalogue.ts';
import { writeVolume, type VolumeUnit } from '../units.ts';

interface OfSheet {
  sheet: number;
}

interface TwoSteps {
  step: number;
  other: number;
}

interface FullVessel {
  step: number;
  vessel: string;
  date: string;
  litres: number;
  unit: VolumeUnit;
}

export const sheetFailures = catalogue(
  (f) => ({
    'sheet.noPlan': () => 'There is no transfer sheet to print, since no plan was found.',
    'sheet.planRejected': () =>
      'This plan does not meet the limits of the problem, so it cannot be printed. Plan again.',
    'sheet.orderTaken': (p: OfSheet & { order: string }) =>
      `The order ${f.quote(p.order)} is on sheet ${p.sheet} already. Revise or cancel that sheet.`,
    'sheet.allOrdersTaken': () =>
      'There is nothing to plan here: orders that are on a transfer sheet are not planned again. Revise or cancel their sheet to change them.',
    'sheet.orderClosed': (p: { order: string }) =>
      `The order ${f.quote(p.order)} is no longer open.`,
    'sheet.unsound': () =>
      'The cellar has changed, and these steps can no longer be carried out. Nothing was issued.',
    'sheet.departs': (p: { orders: readonly string[] }) =>
      `The wine for ${f.list(p.orders.map((order) => f.quote(order)))} departs from its order or the law in a way that has not been accepted. Read the departures, and accept them to issue the sheet.`,
    'sheet.departsFromFile': () =>
      'This plan breaks limits of the file as it was opened. Accept that to save its sheet.',
    'sheet.unreadable': (p: OfSheet) =>
      `Sheet ${p.sheet} is damaged, or was issued by a newer version of Assemblage. It has been left as it is.`,
    'sheet.superseded': (p: OfSheet) =>
      `Sheet ${p.sheet} has been revised or cancelled meanwhile. Open it again.`,
    'sheet.nothingLeft': () => 'Every wine of this sheet is finished: there is nothing to revise.',
    'sheet.noSuchStep': (p: OfSheet & { step: number }) =>
      `Sheet ${p.sheet} has no step ${p.step}.`,
    'sheet.stepRecorded': (p: { step: number }) =>
      `Step ${p.step} is recorded already. Correct it instead.`,
    'sheet.stepNotRecorded': (p: { step: number }) => `Step ${p.step} has not been recorded.`,
    'sheet.stepWaits': (p: TwoSteps) => `Record step ${p.other} before step ${p.step}.`,
    'sheet.stepBuiltOn': (p: TwoSteps) =>
      `Step ${p.other} was done after step ${p.step}, and depends on it. Take that one back first.`,
    'sheet.stepTooEarly': (p: TwoSteps & { done: string }) =>
      `Step ${p.step} cannot be dated before step ${p.other}, done on ${f.date(p.done)}.`,
    'sheet.stepTooLate': (p: TwoSteps & { done: string }) =>
      `Step ${p.step} cannot be dated after step ${p.other}, done on ${f.date(p.done)}.`,
    'sheet.nothingPumped': () => 'A pumping needs a volume. If nothing was pumped, skip the step.',
    'sheet.futureDate': (p: { date: string; today: string }) =>
      `${f.date(p.date)} is after today, ${f.date(p.today)}. Record work once it is done, or check the date.`,
    'sheet.notDregs': (p: FullVessel) =>
      `On ${f.date(p.date)} the book has ${writeVolume(f, p.litres, p.unit)} in ${p.vessel}, which is more than a heel. Check the date and the earlier work, or enter the volume that step ${p.step} drained.`,
    'sheet.loadTooEarly': (p: { vessel: string; filled: string }) =>
      `A load cannot leave ${p.vessel} before its wine was there, on ${f.date(p.filled)}.`,
    'sheet.loadDeparts': (p: { order: string }) =>
      `The wine of ${f.quote(p.order)} departs from its order or the law, or does not bear out its label. Nothing was dispatched: see the sheet, and say so if it is to leave all the same.`,
    'sheet.nothingToClose': (p: { order: string }) =>
      `The order ${f.quote(p.order)} cannot be closed like this: it has steps to come, or nothing to be closed with.`,
    'sheet.notWaiting': (p: { order: string }) =>
      `The wine of ${f.quote(p.order)} is not waiting in these vessels. It may have left already.`,
  }),
  (f) => ({
    'sheet.noPlan': () => 'Aucun plan n’a été trouvé\u00a0: il n’y a pas de fiche à imprimer.',
    'sheet.planRejected': () =>
      'Ce plan ne respecte pas les limites du problème et ne peut pas être imprimé. Relancez le calcul.',
    'sheet.orderTaken': (p) =>
      `La commande ${f.quote(p.order)} est déjà sur la fiche ${p.sheet}. Révisez ou annulez cette fiche.`,
    'sheet.allOrdersTaken': () =>
      'Il n’y a rien à planifier ici\u00a0: les commandes portées sur une fiche de transfert ne le sont plus. Révisez ou annulez leur fiche pour les changer.',
    'sheet.orderClosed': (p) => `La commande ${f.quote(p.order)} n’est plus ouverte.`,
    'sheet.unsound': () =>
      'La cave a changé, et ces étapes ne sont plus réalisables. Rien n’a été émis.',
    'sheet.departs': (p) =>
      `Le vin de ${f.list(p.orders.map((order) => f.quote(order)))} s’écarte de sa commande ou de la loi sans que cet écart ait été accepté. Lisez les écarts, et acceptez-les pour émettre la fiche.`,
    'sheet.departsFromFile': () =>
      'Ce plan dépasse des limites du fichier tel qu’il a été ouvert. Acceptez-le pour enregistrer sa fiche.',
    'sheet.unreadable': (p) =>
      `La fiche ${p.sheet} est endommagée, ou vient d’une version plus récente d’Assemblage. Elle a été laissée telle quelle.`,
    'sheet.superseded': (p) =>
      `La fiche ${p.sheet} a été révisée ou annulée entre-temps. Rouvrez-la.`,
    'sheet.nothingLeft': () =>
      'Tous les vins de cette fiche sont terminés\u00a0: il n’y a rien à réviser.',
    'sheet.noSuchStep': (p) => `La fiche ${p.sheet} n’a pas d’étape ${p.step}.`,
    'sheet.stepRecorded': (p) => `L’étape ${p.step} est déjà saisie. Corrigez-la plutôt.`,
    'sheet.stepNotRecorded': (p) => `L’étape ${p.step} n’a pas été saisie.`,
    'sheet.stepWaits': (p) => `Saisissez l’étape ${p.other} avant l’étape ${p.step}.`,
    'sheet.stepBuiltOn': (p) =>
      `L’étape ${p.other} a suivi l’étape ${p.step} et en dépend. Retirez-la d’abord.`,
    'sheet.stepTooEarly': (p) =>
      `L’étape ${p.step} ne peut pas précéder l’étape ${p.other}, faite le ${f.date(p.done)}.`,
    'sheet.stepTooLate': (p) =>
      `L’étape ${p.step} ne peut pas suivre l’étape ${p.other}, faite le ${f.date(p.done)}.`,
    'sheet.nothingPumped': () =>
      'Un pompage demande un volume. Si rien n’a été pompé, sautez l’étape.',
    'sheet.futureDate': (p) =>
      `Le ${f.date(p.date)} est postérieur à aujourd’hui, ${f.date(p.today)}. Saisissez le travail une fois fait, ou vérifiez la date.`,
    'sheet.notDregs': (p) =>
      `Le ${f.date(p.date)}, le cahier compte ${writeVolume(f, p.litres, p.unit)} dans ${p.vessel}, soit plus qu’un fond de cuve. Vérifiez la date et le travail précédent, ou saisissez le volume vidangé à l’étape ${p.step}.`,
    'sheet.loadTooEarly': (p) =>
      `Un chargement ne peut pas quitter ${p.vessel} avant l’arrivée de son vin, le ${f.date(p.filled)}.`,
    'sheet.loadDeparts': (p) =>
      `Le vin de ${f.quote(p.order)} s’écarte de sa commande ou de la loi, ou ne justifie pas son étiquette. Rien n’a été expédié\u00a0: voyez la fiche, et confirmez s’il doit partir quand même.`,
    'sheet.nothingToClose': (p) =>
      `La commande ${f.quote(p.order)} ne peut pas être close ainsi\u00a0: il lui reste des étapes, ou elle n’a rien reçu.`,
    'sheet.notWaiting': (p) =>
      `Le vin de ${f.quote(p.order)} n’attend pas dans ces cuves. Il est peut-être déjà parti.`,
  }),
);
