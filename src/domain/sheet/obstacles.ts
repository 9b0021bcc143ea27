import { catalogue, word, type MessageOf } from '../language/catalogue.ts';
import { formatsFor } from '../language/formats.ts';
import type { Language } from '../language/language.ts';
import { fromMillilitres, writeVolume, type VolumeUnit } from '../units.ts';

interface OfBlend {
  blend: string;
}
interface OfVessel {
  vessel: string;
}
/** Millilitres, until they are worded. */
interface OfVolume {
  volume: string | number;
}
type AtStep = OfVessel & OfVolume & { step: number };

const texts = catalogue(
  (f) => ({
    noVessel: (p: OfBlend & OfVolume) => `${p.blend} needs room for ${p.volume}.`,
    tooSmall: (p: OfBlend & OfVolume) =>
      `The vessels of ${p.blend} are ${p.volume} too small for the least that is ordered.`,
    twice: (p: OfVessel) => `${p.vessel} is chosen twice. A vessel takes one blend.`,
    promised: (p: OfVessel & { sheets: readonly number[] }) =>
      `${p.vessel} is reserved by sheet ${f.list(p.sheets.map(String))}.`,
    notInPlace: (p: OfBlend & OfVessel) =>
      `${p.blend} may not take the wine that is in ${p.vessel}, so it cannot be blended on top of it.`,
    splitPreblend: (p: OfBlend) => `The pre-blend ${p.blend} must be made in a single vessel.`,
    noSpare: (p: OfVessel & OfVolume) =>
      `The wine in ${p.vessel} is still needed when that vessel must be filled. That takes an empty spare vessel of more than ${p.volume}, or another destination.`,
    uneven: (p: OfBlend) =>
      `${p.blend} cannot be divided between its vessels with the same make-up in each, within the pump’s minimum and step.`,
    occupied: (p: AtStep) => `Step ${p.step} would find ${p.volume} of other wine in ${p.vessel}.`,
    overfilled: (p: AtStep) => `Step ${p.step} would overfill ${p.vessel} by ${p.volume}.`,
    short: (p: AtStep) =>
      `Step ${p.step} needs ${p.volume} more than the pump can take from ${p.vessel}.`,
    outOfUse: (p: OfVessel) => `${p.vessel} is out of use.`,
    stale: () => 'The plan does not fit the wine that the book now has.',
    notReplanned: () =>
      'No other recipe was found for these vessels. Choose others, leave a wine off, or ease a limit of its order.',
    levelMoved: (p: OfVessel & OfVolume & { isMore: boolean }) =>
      `${p.vessel} holds ${p.volume} ${p.isMore ? 'more' : 'less'} than this sheet accounts for.`,
    renamed: (p: OfVessel & { printed: string }) =>
      `The vessel printed as ${p.printed} is now called ${p.vessel}.`,
    wineChanged: (p: OfVessel) => `The analysis or composition of the wine in ${p.vessel} is new.`,
    orderChanged: (p: OfBlend) => `The order for ${p.blend} has been changed or closed.`,
    stepAltered: (p: { step: number }) =>
      `The operation of step ${p.step} has been turned into something else in the cellar’s history.`,
  }),
  (f) => ({
    noVessel: (p) => `Il faut ${p.volume} de place pour ${p.blend}.`,
    tooSmall: (p) =>
      `Il manque ${p.volume} aux cuves de ${p.blend} pour loger le minimum commandé.`,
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
  }),
);

/** Something that stands in the way of a sheet, before it is issued or after. */
export type Obstacle = MessageOf<typeof texts>;

export function describeObstacle(obstacle: Obstacle, language: Language, unit: VolumeUnit): string {
  const { params } = obstacle;
  if (!params || !('volume' in params)) return word(texts(language), obstacle);
  const volume = writeVolume(formatsFor(language), fromMillilitres(Number(params.volume)), unit);
  return word(texts(language), { ...obstacle, params: { ...params, volume } } as Obstacle);
}
