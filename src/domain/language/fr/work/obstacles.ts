import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const sheetObstacles = (f: Formats): Translation<'sheetObstacles'> => ({
  noVessel: (p) => `Il faut ${p.volume} de place pour ${p.blend}.`,
  tooSmall: (p) => `Il manque ${p.volume} aux cuves de ${p.blend} pour loger le minimum commandé.`,
  twice: (p) => `${p.vessel} est choisie deux fois. Une cuve reçoit un seul assemblage.`,
  promised: (p) => `${p.vessel} est réservée par la fiche ${f.list(p.sheets.map(String))}.`,
  notInPlace: (p) =>
    `${p.blend} ne peut pas prendre le vin de ${p.vessel}, ni donc être assemblé par-dessus.`,
  splitPreblend: (p) => `Le pré-assemblage ${p.blend} se fait dans une seule cuve.`,
  noSpare: (p) =>
    `Le vin de ${p.vessel} sert encore au moment de la remplir. Il faut une cuve relais vide de plus de ${p.volume}, ou une autre destination.`,
  uneven: (p) =>
    `${p.blend} ne peut pas être réparti à composition égale entre ses cuves, vu le minimum et le pas de la pompe.`,
  occupied: (p) => `L’étape ${p.step} trouverait ${p.volume} d’un autre vin dans ${p.vessel}.`,
  overfilled: (p) => `L’étape ${p.step} ferait déborder ${p.vessel} de ${p.volume}.`,
  short: (p) =>
    `L’étape ${p.step} demande ${p.volume} de plus que la pompe ne peut tirer de ${p.vessel}.`,
  outOfUse: (p) => `${p.vessel} est hors service.`,
  stale: () => 'Le plan ne correspond plus au vin qui est en cave.',
  notReplanned: () =>
    'Aucune autre recette n’a été trouvée pour ces cuves. Choisissez-en d’autres, retirez un vin, ou élargissez une limite de sa commande.',
  levelMoved: (p) =>
    `${p.vessel} contient ${p.volume} de ${p.isMore ? 'plus' : 'moins'} que ne le prévoit cette fiche.`,
  renamed: (p) => `La cuve notée ${p.printed} sur la fiche s’appelle maintenant ${p.vessel}.`,
  wineChanged: (p) => `L’analyse ou la composition du vin de ${p.vessel} a changé.`,
  orderChanged: (p) => `La commande de ${p.blend} a été modifiée ou close.`,
  stepAltered: (p) =>
    `L’opération de l’étape ${p.step} a été transformée dans l’historique de la cave.`,
});
