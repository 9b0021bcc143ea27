import type { FileObstacle } from '../../en/failures/host.ts';
import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

const OBSTACLES = {
  noFile: 'ce fichier n’existe pas',
  noFolder: 'son dossier n’existe pas',
  folder: 'c’est un dossier, et non un fichier',
  notAFile: 'ce n’est pas un fichier ordinaire',
  denied: 'l’accès est refusé, ou un autre programme l’a ouvert',
  readOnly: 'le disque est en lecture seule',
  diskFull: 'le disque est plein',
  nameTooLong: 'son nom est trop long',
  isInput: 'c’est le fichier en cours de lecture ; choisissez un autre nom',
};

const explain = (obstacle: FileObstacle): string =>
  typeof obstacle === 'string' ? OBSTACLES[obstacle] : obstacle.detail;

const REMEDIES: Partial<Record<keyof typeof OBSTACLES, string>> = {
  denied: 'Fermez ce programme, ou enregistrez ailleurs.',
  readOnly: 'Enregistrez sur un autre disque.',
  diskFull: 'Libérez de la place, ou enregistrez sur un autre disque.',
};

function withRemedy(sentence: string, obstacle: FileObstacle): string {
  const remedy = typeof obstacle === 'string' && REMEDIES[obstacle];
  return remedy ? `${sentence} ${remedy}` : sentence;
}

export const hostFailures = (f: Formats): Translation<'hostFailures'> => ({
  'file.unreadable': (p) =>
    `Impossible de lire ${p.path} : ${explain(p.obstacle)}.${p.obstacle === 'denied' ? ' Fermez ce programme, ou prenez une copie du fichier.' : ''}`,
  'file.unwritable': (p) =>
    withRemedy(`Impossible d’écrire ${p.path} : ${explain(p.obstacle)}.`, p.obstacle),
  'output.incomplete': (p) =>
    withRemedy(
      `La sortie est incomplète et ne doit pas servir\u00a0: ${explain(p.obstacle)}.`,
      p.obstacle,
    ),
  'file.tooLarge': (p) => `${p.path} : le fichier dépasse ${p.megabytes} Mo.`,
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
  'solver.crashed': (p) =>
    `La recherche d’un plan s’est interrompue (${p.detail}). Vos données sont intactes ; relancez le calcul.`,
  'solver.hung': () =>
    'La recherche d’un plan ne répondait plus et a été arrêtée. Vos données sont intactes ; relancez le calcul, avec moins de cuves ou de vins si cela se reproduit.',
  'solver.wrongPlan': () =>
    'La recherche a donné un plan refusé au contrôle final : il n’est pas affiché. C’est un défaut d’Assemblage ; merci de le signaler, avec le fichier du problème.',
  'plan.noSuchLimit': (p) => `Le problème n’a pas de limite en ${f.quote(p.path)}.`,
});
