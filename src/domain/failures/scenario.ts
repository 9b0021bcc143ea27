import { catalogue } from '../language/catalogue.ts';

export const scenarioFailures = catalogue(
  (f) => ({
    'scenario.unreadable': (p: { name: string }) =>
      `The scenario ${f.quote(p.name)} is damaged, or was saved by a newer version of Assemblage. It has been left as it is.`,
    'scenario.notRemembered': () =>
      'There is no room on this computer to remember this file and its adjustments. Save it as a problem file before you close the window.',
  }),
  (f) => ({
    'scenario.unreadable': (p) =>
      `Le scénario ${f.quote(p.name)} est endommagé, ou vient d’une version plus récente d’Assemblage. Il a été laissé tel quel.`,
    'scenario.notRemembered': () =>
      'La place manque sur cet ordinateur pour retenir ce fichier et ses ajustements. Enregistrez-le comme fichier de problème avant de fermer la fenêtre.',
  }),
);
