import { catalogue, combine } from '../language/catalogue.ts';
import type { Language } from '../language/language.ts';

const callFailures = catalogue(
  (f) => ({
    unexpected: (p: { detail: string }) =>
      `Something went wrong in Assemblage itself. Try again, and report this if it lasts: ${p.detail}`,
    'call.unknown': (p: { name: string }) => `Assemblage has no operation ${f.quote(p.name)}.`,
    'call.invalid': (p: { name: string; detail: string }) =>
      `The request ${f.quote(p.name)} is not valid (${p.detail}).`,
    'call.unreadable': () => 'The request could not be read.',
    'call.tooLarge': () => 'This is more data than Assemblage takes at once. Use a smaller file.',
    'connection.lost': () =>
      'This page has lost its connection to Assemblage. Start Assemblage again.',
    'server.cannotListen': (p: { port: number; detail: string }) =>
      `Port ${p.port} is in use or not allowed (${p.detail}). Choose another with --port.`,
  }),
  (f) => ({
    unexpected: (p) =>
      `Une erreur s’est produite dans Assemblage. Réessayez, et signalez-la si elle persiste : ${p.detail}`,
    'call.unknown': (p) => `Assemblage n’a pas d’opération ${f.quote(p.name)}.`,
    'call.invalid': (p) => `La demande ${f.quote(p.name)} n’est pas valide (${p.detail}).`,
    'call.unreadable': () => 'La demande est illisible.',
    'call.tooLarge': () =>
      'Assemblage n’accepte pas autant de données à la fois. Prenez un fichier plus petit.',
    'connection.lost': () => 'Cette page a perdu sa liaison avec Assemblage. Relancez Assemblage.',
    'server.cannotListen': (p) =>
      `Le port ${p.port} est occupé ou interdit (${p.detail}). Choisissez-en un autre avec --port.`,
  }),
);

const solverFailures = catalogue(
  (f) => ({
    'solver.crashed': (p: { detail: string }) =>
      `The search for a plan stopped unexpectedly (${p.detail}). Your data is untouched; plan again.`,
    'solver.hung': () =>
      'The search for a plan stopped answering and was ended. Your data is untouched; plan again, with fewer tanks or wines if it happens again.',
    'solver.wrongPlan': () =>
      'The search gave a plan that failed the final check, so it is not shown. This is a fault in Assemblage: please report it, with the problem file.',
    'plan.noSuchLimit': (p: { path: string }) => `The problem has no limit at ${f.quote(p.path)}.`,
  }),
  (f) => ({
    'solver.crashed': (p) =>
      `La recherche d’un plan s’est interrompue (${p.detail}). Vos données sont intactes ; relancez le calcul.`,
    'solver.hung': () =>
      'La recherche d’un plan ne répondait plus et a été arrêtée. Vos données sont intactes ; relancez le calcul, avec moins de cuves ou de vins si cela se reproduit.',
    'solver.wrongPlan': () =>
      'La recherche a donné un plan refusé au contrôle final : il n’est pas affiché. C’est un défaut d’Assemblage ; merci de le signaler, avec le fichier du problème.',
    'plan.noSuchLimit': (p) => `Le problème n’a pas de limite en ${f.quote(p.path)}.`,
  }),
);

const obstacles = catalogue(
  () => ({
    noFile: 'there is no such file',
    noFolder: 'its folder does not exist',
    folder: 'it is a folder, not a file',
    notAFile: 'it is not an ordinary file',
    denied: 'permission is denied, or another program has it open',
    readOnly: 'the disk is read-only',
    diskFull: 'the disk is full',
    nameTooLong: 'its name is too long',
    isInput: 'it is the file being read; choose another name',
  }),
  () => ({
    noFile: 'ce fichier n’existe pas',
    noFolder: 'son dossier n’existe pas',
    folder: 'c’est un dossier, et non un fichier',
    notAFile: 'ce n’est pas un fichier ordinaire',
    denied: 'l’accès est refusé, ou un autre programme l’a ouvert',
    readOnly: 'le disque est en lecture seule',
    diskFull: 'le disque est plein',
    nameTooLong: 'son nom est trop long',
    isInput: 'c’est le fichier en cours de lecture ; choisissez un autre nom',
  }),
);

/** Why a file cannot be used: a known cause, or else the system's own words. */
export type Obstacle = keyof ReturnType<typeof obstacles> | { readonly detail: string };

interface FileTrouble {
  path: string;
  obstacle: Obstacle;
}

const explain = (obstacle: Obstacle, texts: ReturnType<typeof obstacles>): string =>
  typeof obstacle === 'string' ? texts[obstacle] : obstacle.detail;

/** What to do about a file that cannot be written, where its cause does not say. */
const remedies = catalogue<Partial<Record<Extract<Obstacle, string>, string>>>(
  () => ({
    denied: 'Close that program, or save it elsewhere.',
    readOnly: 'Save it on another disk.',
    diskFull: 'Free some space, or save it on another disk.',
  }),
  () => ({
    denied: 'Fermez ce programme, ou enregistrez ailleurs.',
    readOnly: 'Enregistrez sur un autre disque.',
    diskFull: 'Libérez de la place, ou enregistrez sur un autre disque.',
  }),
);

function withRemedy(sentence: string, obstacle: Obstacle, language: Language): string {
  const remedy = typeof obstacle === 'string' && remedies(language)[obstacle];
  return remedy ? `${sentence} ${remedy}` : sentence;
}

const fileFailures = catalogue(
  (f) => ({
    'file.unreadable': (p: FileTrouble) =>
      `${p.path} cannot be read: ${explain(p.obstacle, obstacles(f.language))}.`,
    'file.unwritable': (p: FileTrouble) =>
      withRemedy(
        `${p.path} cannot be written: ${explain(p.obstacle, obstacles(f.language))}.`,
        p.obstacle,
        f.language,
      ),
    'output.incomplete': (p: { obstacle: Obstacle }) =>
      withRemedy(
        `The output is incomplete and must not be used: ${explain(p.obstacle, obstacles(f.language))}.`,
        p.obstacle,
        f.language,
      ),
    'file.tooLarge': (p: { path: string; megabytes: number }) =>
      `${p.path}: the file is larger than ${p.megabytes} MB.`,
  }),
  (f) => ({
    'file.unreadable': (p) =>
      `Impossible de lire ${p.path} : ${explain(p.obstacle, obstacles(f.language))}.`,
    'file.unwritable': (p) =>
      withRemedy(
        `Impossible d’écrire ${p.path} : ${explain(p.obstacle, obstacles(f.language))}.`,
        p.obstacle,
        f.language,
      ),
    'output.incomplete': (p) =>
      withRemedy(
        `La sortie est incomplète et ne doit pas servir\u00a0: ${explain(p.obstacle, obstacles(f.language))}.`,
        p.obstacle,
        f.language,
      ),
    'file.tooLarge': (p) => `${p.path} : le fichier dépasse ${p.megabytes} Mo.`,
  }),
);

export const hostFailures = combine(callFailures, solverFailures, fileFailures);
