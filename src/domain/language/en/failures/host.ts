import type { Formats } from '../../formats.ts';

const OBSTACLES = {
  noFile: 'there is no such file',
  noFolder: 'its folder does not exist',
  folder: 'it is a folder, not a file',
  notAFile: 'it is not an ordinary file',
  denied: 'permission is denied, or another program has it open',
  readOnly: 'the disk is read-only',
  diskFull: 'the disk is full',
  nameTooLong: 'its name is too long',
  isInput: 'it is the file being read; choose another name',
};

/** Why a file cannot be used: a known cause, or else the system's own words. */
export type FileObstacle = keyof typeof OBSTACLES | { readonly detail: string };

interface FileTrouble {
  path: string;
  obstacle: FileObstacle;
}

const explain = (obstacle: FileObstacle): string =>
  typeof obstacle === 'string' ? OBSTACLES[obstacle] : obstacle.detail;

/** What to do about a file that cannot be written, where its cause does not say. */
const REMEDIES: Partial<Record<keyof typeof OBSTACLES, string>> = {
  denied: 'Close that program, or save it elsewhere.',
  readOnly: 'Save it on another disk.',
  diskFull: 'Free some space, or save it on another disk.',
};

function withRemedy(sentence: string, obstacle: FileObstacle): string {
  const remedy = typeof obstacle === 'string' && REMEDIES[obstacle];
  return remedy ? `${sentence} ${remedy}` : sentence;
}

export const hostFailures = (f: Formats) => ({
  'file.unreadable': (p: FileTrouble) =>
    `${p.path} cannot be read: ${explain(p.obstacle)}.${p.obstacle === 'denied' ? ' Close that program, or use a copy of the file.' : ''}`,
  'file.unwritable': (p: FileTrouble) =>
    withRemedy(`${p.path} cannot be written: ${explain(p.obstacle)}.`, p.obstacle),
  'output.incomplete': (p: { obstacle: FileObstacle }) =>
    withRemedy(
      `The output is incomplete and must not be used: ${explain(p.obstacle)}.`,
      p.obstacle,
    ),
  'file.tooLarge': (p: { path: string; megabytes: number }) =>
    `${p.path}: the file is larger than ${p.megabytes} MB.`,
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
  'solver.crashed': (p: { detail: string }) =>
    `The search for a plan stopped unexpectedly (${p.detail}). Your data is untouched; plan again.`,
  'solver.hung': () =>
    'The search for a plan stopped answering and was ended. Your data is untouched; plan again, with fewer tanks or wines if it happens again.',
  'solver.wrongPlan': () =>
    'The search gave a plan that failed the final check, so it is not shown. This is a fault in Assemblage: please report it, with the problem file.',
  'plan.noSuchLimit': (p: { path: string }) => `The problem has no limit at ${f.quote(p.path)}.`,
});
