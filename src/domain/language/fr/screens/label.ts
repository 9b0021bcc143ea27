import type { Formats } from '../../formats.ts';
import { sentence } from '../../phrases.ts';
import type { Translation } from '../../translation.ts';

export const label = (f: Formats): Translation<'label'> => ({
  title: 'Mentions de l’étiquette',
  variety: (rank) => (rank === 1 ? 'Cépage' : `Cépage ${rank}`),
  originKind: 'Type d’origine',
  unknownKind: 'Inconnu',
  country: 'Pays',
  keptWithOrigin: 'Le cahier de cave le retient pour toute commande de cette origine.',
  warnings: 'Alertes sur les mentions',
  alcohol: 'Degré',
  preset: 'Règles d’étiquetage',
  usualPreset: (preset) => `Celles des réglages (${preset})`,
  requirements: 'Ce que l’étiquette exige',
  noRequirement: 'Rien n’est encore exigé.',
  notAdvice: 'Ces règles aident à prévoir. Elles ne sont pas un avis juridique.',
  share: (p) =>
    sentence(
      p.limits,
      p.varieties.length === 1 && `du cépage ${f.list(p.varieties)}`,
      p.varieties.length > 1 && `des cépages ${f.list(p.varieties)} réunis`,
      p.vintage && `du millésime ${p.vintage}`,
      p.origin && `de l’origine ${p.origin}`,
      p.hasInner && 'ou de celles qu’elle englobe',
    ),
  eachPresent: 'Chaque cépage présent',
  eachInOrder: 'Chaque cépage présent, du plus abondant au moins abondant',
  eachAboveOthers: 'Chacun plus abondant que tout cépage non cité',
  alcoholBetween: (min, max) => `Alcool de ${f.number(min)} à ${f.measure(max, '% vol')}`,
  noAlcoholMargin: 'Alcool libre, car ces règles ne fixent aucune tolérance',
  noRedWithWhite: 'Aucun coupage de rouge et de blanc, faute d’indication géographique',
  ceiling: (analyte, level) => `${analyte}\u00a0: ${level} au plus`,
  ifColour: { red: ', en rouge', other: ', en blanc ou rosé' },
  namedTwice: (variety) => `${variety} est déjà cité.`,
  notYear: 'Saisissez une année, comme 2025.',
  clashesWith: (rule) => `Aucun vin ne peut respecter cela et avoir aussi ${rule}.`,
  alcoholAgainstProfile: (min, max) =>
    `Il faudrait de ${f.number(min)} à ${f.measure(max, '% vol')}, hors des limites du profil.`,
});
