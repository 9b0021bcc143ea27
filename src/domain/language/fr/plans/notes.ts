import type { Marked, OfAnalyte, OfOrderAndVessels, OfVessels } from '../../en/plans/notes.ts';
import type { Formats } from '../../formats.ts';
import { word } from '../../message.ts';
import { MOST_VESSELS_NAMED } from '../../phrases.ts';
import type { Texts, Translation } from '../../translation.ts';

export const planningNotes = (f: Formats, texts: Texts): Translation<'planningNotes'> => {
  const list = (p: OfVessels): string => f.list(p.vessels, MOST_VESSELS_NAMED);
  const leftOut = (p: OfOrderAndVessels, why: string): string =>
    `Lots écartés de ${p.order}, ${why} : ${list(p)}.`;
  const name = (p: OfAnalyte): string => f.name(p.analyte.names);
  const names = (p: Marked): string => p.analytes.map(({ names }) => f.name(names)).join(', ');
  return {
    'leftOut.noValue': (p) => leftOut(p, `faute de résultat pour ${f.quote(name(p))}`),
    'leftOut.noPrice': (p) => leftOut(p, 'faute de prix'),
    'leftOut.noColour': (p) => leftOut(p, 'faute de couleur connue'),
    'leftOut.otherColour': (p) => leftOut(p, `qui est un ${texts.bookTerms.colour[p.colour]}`),
    'leftOut.noHue': (p) => leftOut(p, 'car une DO 520 nulle ne donne pas de teinte'),
    'leftOut.redWithWhite': (p) =>
      leftOut(p, 'car un rosé sans indication géographique ne peut pas mêler rouge et blanc'),
    'leftOut.noCost': (p) => `Lots écartés d’un plan au moindre coût, faute de prix : ${list(p)}.`,
    'leftOut.reserved': (p) =>
      `Le vin réservé par une fiche de transfert émise est écarté, dans ${list(p)}.`,
    'leftOut.tooLittle': (p) => `Trop peu de vin au-dessus du fond pour pomper : ${list(p)}.`,
    'reading.old': (p) =>
      `La dernière mesure a plus de ${p.days} jours dans ${list(p)}\u00a0: ${names(p)}.`,
    'reading.predicted': (p) =>
      `Valeur calculée d’un assemblage, pas encore mesurée, dans ${list(p)}\u00a0: ${names(p)}.`,
    'reading.censored': (p) =>
      `Résultat hors de la plage de mesure, compté à sa limite, dans ${list(p)}\u00a0: ${names(p)}.`,
    'reading.estimated': (p) =>
      `${name(p)} ne suit les volumes qu’à peu près : sa valeur dans un assemblage est une estimation.`,
    'claim.doubtful': (p) => `${p.order} · ${word(texts.claimWarnings, p.warning)}`,
    'label.unmeasuredCeiling': (p) =>
      `${name(p)} : faute de mesure dans ${list(p)}, le plan ne peut pas tenir ${p.order} sous le plafond légal.`,
    'label.ceilingNeedsColour': (p) =>
      `${name(p)} : le plafond légal dépend de la couleur. ${p.order} n’en a pas ; le plan prend donc le plus haut.`,
    'label.noAlcoholMargin': (p) =>
      `Le degré affiché de ${p.order} ne limite rien : ses règles d’étiquetage ne fixent aucune tolérance.`,
    'label.overCeiling': (p) =>
      `${name(p)} : ${p.order} dépasse ${f.measure(p.max, p.unit)}, le plafond légal d’un vin ${p.red ? 'rouge' : 'blanc ou rosé'}.`,
    'label.varietyAbsent': (p) =>
      `L’étiquette de ${p.order} cite ${p.variety}, mais l’assemblage n’en contient pas.`,
    'label.varietyOrder': (p) =>
      `L’étiquette de ${p.order} doit citer ses cépages dans cet ordre : ${p.varieties.join(', ')}.`,
    'order.volumeRounded': (p) =>
      `${p.order} est planifié à ${f.volume(p.litres, p.unit)}, le volume suivant qui tombe sur le pas.`,
  };
};
