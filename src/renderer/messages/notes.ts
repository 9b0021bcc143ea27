import { catalogue } from '../../domain/language/catalogue.ts';

interface Counts {
  notes: number;
  vessels: number;
}

export const noteTexts = catalogue(
  (f) => ({
    title: 'Notes',
    topics: {
      label: 'Label rules that the plan cannot hold',
      leftOut: 'Lots left out',
      reading: 'Levels to treat with care',
      order: 'Volumes rounded',
      otherColour: 'Lots of another colour',
    },
    counts: {
      label: (c: Counts) => `${f.count(c.notes, 'label rule', 'label rules')} not held`,
      leftOut: (c: Counts) => `${f.count(c.vessels, 'lot', 'lots')} left out`,
      reading: (c: Counts) => `${f.count(c.notes, 'caution', 'cautions')} about analyses`,
      order: (c: Counts) => `${f.count(c.notes, 'volume', 'volumes')} rounded`,
      otherColour: (c: Counts) => `${f.count(c.vessels, 'lot', 'lots')} of another colour`,
    },
    labelsHold: 'no fault found in the labels',
    labelFaults: 'Check the labels before blending',
    aboutLabels:
      'Once there is a plan, each wine is also checked for the presence and order of its named varieties, and against the legal ceilings where its level is known. This is not legal advice.',
  }),
  (f) => ({
    title: 'Remarques',
    topics: {
      label: 'Règles d’étiquetage que le plan ne peut pas garantir',
      leftOut: 'Lots écartés',
      reading: 'Valeurs à prendre avec prudence',
      order: 'Volumes arrondis',
      otherColour: 'Lots d’une autre couleur',
    },
    counts: {
      label: (c) => f.count(c.notes, 'règle non garantie', 'règles non garanties'),
      leftOut: (c) => f.count(c.vessels, 'lot écarté', 'lots écartés'),
      reading: (c) => `${f.count(c.notes, 'réserve', 'réserves')} sur les analyses`,
      order: (c) => f.count(c.notes, 'volume arrondi', 'volumes arrondis'),
      otherColour: (c) => `${f.count(c.vessels, 'lot', 'lots')} d’une autre couleur`,
    },
    labelsHold: 'aucun défaut relevé sur les étiquettes',
    labelFaults: 'Vérifiez les étiquettes avant d’assembler',
    aboutLabels:
      'Dès qu’un plan existe, chaque vin est aussi contrôlé : présence et ordre des cépages cités, et plafonds légaux quand sa teneur est connue. Ceci n’est pas un avis juridique.',
  }),
);
