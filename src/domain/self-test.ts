import { describeFailure, type Failure } from './failures/failure.ts';
import { catalogue } from './language/catalogue.ts';
import type { Language } from './language/language.ts';

export const selfTestTexts = catalogue(
  (f) => ({
    steps: {
      book: 'Open a temporary cellar book',
      import: 'Write a stock spreadsheet and import it',
      plan: 'Plan an example, and prove it best',
      sheet: 'Write its transfer sheet as a PDF',
      page: 'Load the window and its page',
      cleanUp: 'Remove the temporary files',
    },
    passed: 'passed',
    failed: 'FAILED',
    duration: (seconds: number) => `${f.number(seconds, 2)} s`,
    works: 'Assemblage works on this computer.',
    broken: 'Assemblage does not work as it should on this computer. Install it again.',
  }),
  (f) => ({
    steps: {
      book: 'Ouvrir un cahier de cave temporaire',
      import: 'Écrire un tableur de stock et l’importer',
      plan: 'Calculer un exemple, et prouver qu’il est le meilleur',
      sheet: 'Écrire sa fiche de transfert en PDF',
      page: 'Charger la fenêtre et sa page',
      cleanUp: 'Supprimer les fichiers temporaires',
    },
    passed: 'réussi',
    failed: 'ÉCHEC',
    duration: (seconds) => `${f.number(seconds, 2)} s`,
    works: 'Assemblage fonctionne sur cet ordinateur.',
    broken: 'Assemblage ne fonctionne pas comme il le devrait sur cet ordinateur. Réinstallez-le.',
  }),
);

export type StepName = keyof ReturnType<typeof selfTestTexts>['steps'];

/** How one step of the self-test went. */
export interface StepReport {
  readonly name: StepName;
  readonly seconds: number;
  readonly failure: Failure | null;
}

export function allPassed(steps: readonly StepReport[]): boolean {
  return steps.every(({ failure }) => failure === null);
}

export function stepLine({ name, seconds, failure }: StepReport, language: Language): string {
  const text = selfTestTexts(language);
  const step = `${text.steps[name]} (${text.duration(seconds)})`;
  return failure
    ? `[${text.failed}] ${step}. ${describeFailure(failure, language)}`
    : `[${text.passed}] ${step}`;
}

export function verdictLine(steps: readonly StepReport[], language: Language): string {
  const text = selfTestTexts(language);
  return allPassed(steps) ? text.works : text.broken;
}
