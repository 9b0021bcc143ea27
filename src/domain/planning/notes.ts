import type { BookAnalyte } from '../book/analyses/analyte.ts';
import type { Colour } from '../book/fields.ts';
import { bookTerms } from '../book/terms.ts';
import { catalogue, word, type MessageOf } from '../language/catalogue.ts';
import type { Language } from '../language/language.ts';
import { writeVolume, type VolumeUnit } from '../units.ts';

/** `order` is a target's id and `vessels` are bases' ids. */
interface OfOrder {
  order: string;
}
interface OfVessels {
  vessels: string[];
}
interface OfAnalyte {
  analyte: Pick<BookAnalyte, 'id' | 'names'>;
}
type LeftOut = OfOrder & OfVessels;
type Marked = { analytes: OfAnalyte['analyte'][] } & OfVessels;

const MOST_NAMED = 13;

const notes = catalogue(
  (f) => {
    const list = (p: OfVessels): string => f.list(p.vessels, MOST_NAMED);
    const leftOut = (p: LeftOut, why: string): string =>
      `Left out of ${p.order}, ${why}: ${list(p)}.`;
    const name = (p: OfAnalyte): string => p.analyte.names.en;
    const names = (p: Marked): string => p.analytes.map(({ names }) => names.en).join(', ');
    return {
      'leftOut.noValue': (p: LeftOut & OfAnalyte) => leftOut(p, `with no result for ${name(p)}`),
      'leftOut.noPrice': (p: LeftOut) => leftOut(p, 'with no price'),
      'leftOut.noColour': (p: LeftOut) => leftOut(p, 'with no colour recorded'),
      'leftOut.otherColour': (p: LeftOut & { colour: Colour }) =>
        leftOut(p, `which is ${bookTerms('en').colour[p.colour]}`),
      'leftOut.noHue': (p: LeftOut) => leftOut(p, 'since an A520 of zero gives no hue'),
      'leftOut.redWithWhite': (p: LeftOut) =>
        leftOut(p, 'since a rosé with no geographical indication may not mix red and white'),
      'leftOut.noCost': (p: OfVessels) =>
        `Left out of a plan for least cost, with no price: ${list(p)}.`,
      'leftOut.reserved': (p: OfVessels) =>
        `Wine that an issued transfer sheet has reserved is left out, in ${list(p)}.`,
      'leftOut.tooLittle': (p: OfVessels) =>
        `Too little above the heel for the pump to move: ${list(p)}.`,
      'reading.old': (p: Marked & { days: number }) =>
        `Last measured more than ${p.days} days ago in ${list(p)}: ${names(p)}.`,
      'reading.predicted': (p: Marked) =>
        `Predicted from a blend, not yet measured, in ${list(p)}: ${names(p)}.`,
      'reading.censored': (p: Marked) =>
        `Beyond what the lab can measure, and counted as that limit, in ${list(p)}: ${names(p)}.`,
      'reading.estimated': (p: OfAnalyte) =>
        `${name(p)} blends by volume only roughly: its level in a blend is an estimate.`,
      'label.unmeasuredCeiling': (p: LeftOut & OfAnalyte) =>
        `The plan cannot hold ${p.order} to the legal ceiling for ${name(p)}, which is not measured in ${list(p)}.`,
      'label.ceilingNeedsColour': (p: OfOrder & OfAnalyte) =>
        `The legal ceiling for ${name(p)} depends on colour. ${p.order} has none, so the plan uses the higher one.`,
      'label.noAlcoholMargin': (p: OfOrder) =>
        `The stated alcohol of ${p.order} limits nothing, since its label rules set no margin.`,
      'label.overCeiling': (p: OfOrder & OfAnalyte & { red: boolean; max: number; unit: string }) =>
        `${name(p)} in ${p.order} is above ${f.measure(p.max, p.unit)}, the legal ceiling for a ${p.red ? 'red' : 'white or rosé'} wine.`,
      'label.varietyAbsent': (p: OfOrder & { variety: string }) =>
        `The label of ${p.order} names ${p.variety}, but the blend has none.`,
      'label.varietyOrder': (p: OfOrder & { varieties: string[] }) =>
        `The label of ${p.order} must name its varieties in this order: ${p.varieties.join(', ')}.`,
      'order.volumeRounded': (p: OfOrder & { litres: number; unit: VolumeUnit }) =>
        `${p.order} is planned at ${writeVolume(f, p.litres, p.unit)}, the next volume on the step.`,
    };
  },
  (f) => {
    const list = (p: OfVessels): string => f.list(p.vessels, MOST_NAMED);
    const leftOut = (p: LeftOut, why: string): string =>
      `Lots écartés de ${p.order}, ${why} : ${list(p)}.`;
    const name = (p: OfAnalyte): string => p.analyte.names.fr;
    const names = (p: Marked): string => p.analytes.map(({ names }) => names.fr).join(', ');
    return {
      'leftOut.noValue': (p) => leftOut(p, `faute de résultat pour ${f.quote(name(p))}`),
      'leftOut.noPrice': (p) => leftOut(p, 'faute de prix'),
      'leftOut.noColour': (p) => leftOut(p, 'faute de couleur connue'),
      'leftOut.otherColour': (p) => leftOut(p, `qui est un ${bookTerms('fr').colour[p.colour]}`),
      'leftOut.noHue': (p) => leftOut(p, 'car une DO 520 nulle ne donne pas de teinte'),
      'leftOut.redWithWhite': (p) =>
        leftOut(p, 'car un rosé sans indication géographique ne peut pas mêler rouge et blanc'),
      'leftOut.noCost': (p) =>
        `Lots écartés d’un plan au moindre coût, faute de prix : ${list(p)}.`,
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
        `${p.order} est planifié à ${writeVolume(f, p.litres, p.unit)}, le volume suivant qui tombe sur le pas.`,
    };
  },
);

/** Something that a problem or a plan does not show by itself. Its code starts with its topic. */
export type PlanningNote = MessageOf<typeof notes>;

export function describeNote(note: PlanningNote, language: Language): string {
  return word(notes(language), note);
}

export function mention({ id, names }: BookAnalyte): OfAnalyte['analyte'] {
  return { id, names };
}
