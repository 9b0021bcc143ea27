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
    aboutLabels:
      'Once there is a plan, each wine is checked against its order, its label and the legal ceilings as the book has them, whatever has been eased here. This is not legal advice.',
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
    aboutLabels:
      'Dès qu’il y a un plan, chaque vin est comparé à sa commande, à son étiquette et aux plafonds légaux tels que le livre de cave les donne, quoi qu’on ait assoupli ici. Ceci n’est pas un avis juridique.',
  }),
);
