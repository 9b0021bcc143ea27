import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const sheetFailures = (f: Formats): Translation<'sheetFailures'> => ({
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
    `Le ${f.date(p.date)}, le cahier compte ${f.volume(p.litres, p.unit)} dans ${p.vessel}, soit plus qu’un fond de cuve. Vérifiez la date et le travail précédent, ou saisissez le volume vidangé à l’étape ${p.step}.`,
  'sheet.loadTooEarly': (p) =>
    `Un chargement ne peut pas quitter ${p.vessel} avant l’arrivée de son vin, le ${f.date(p.filled)}.`,
  'sheet.loadDeparts': (p) =>
    `Le vin de ${f.quote(p.order)} s’écarte de sa commande ou de la loi, ou ne justifie pas son étiquette. Rien n’a été expédié\u00a0: voyez la fiche, et confirmez s’il doit partir quand même.`,
  'sheet.nothingToClose': (p) =>
    `La commande ${f.quote(p.order)} ne peut pas être close ainsi\u00a0: il lui reste des étapes, ou elle n’a rien reçu.`,
  'sheet.notWaiting': (p) =>
    `Le vin de ${f.quote(p.order)} n’attend pas dans ces cuves. Il est peut-être déjà parti.`,
  'register.backwards': (p) =>
    `La période finit le ${f.date(p.to)}, avant de commencer le ${f.date(p.from)}.`,
  'register.tooLong': (p) =>
    `Ce registre a ${f.number(p.lines)} lignes, et un PDF en prend ${f.number(p.most)} au plus. Choisissez une période plus courte, ou enregistrez un classeur.`,
});
