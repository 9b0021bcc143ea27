import { untrack } from 'svelte';
import { kindOfFile, type FileKind } from '../../domain/file-kinds.ts';
import { goTo, type Route } from './route.ts';
import { BACKUPS_ROUTE } from './routes.ts';
import { unsavedInput } from './unsaved-input.svelte.ts';

const ROUTES: Record<FileKind, Route> = {
  table: { screen: 'import' },
  problem: { screen: 'plan' },
  backup: BACKUPS_ROUTE,
};

/** The kind of file that the screen in view takes. */
let taken: FileKind | undefined;
let waiting = $state.raw<{ kind: FileKind; file: File }>();

/** Hands a file to the screen for its kind. The reader of tables explains one of no known kind. */
export async function openFile(
  file: File,
  kind = kindOfFile(file.name) ?? taken ?? 'table',
): Promise<void> {
  const inputs = unsavedInput.onScreen();
  if (kind === taken) {
    if (!(await unsavedInput.mayLose(inputs))) return;
  } else {
    if (!(await unsavedInput.giveUp(inputs))) return;
    goTo(ROUTES[kind]);
  }
  waiting = { kind, file };
}

/** Call it while a component starts: files of this kind then come to it. */
export function receiveFiles(kind: FileKind, onfile: (file: File) => void): void {
  $effect(() => {
    taken = kind;
    return () => {
      if (taken === kind) taken = undefined;
    };
  });
  $effect(() => {
    if (waiting?.kind !== kind) return;
    const { file } = waiting;
    waiting = undefined;
    untrack(() => onfile(file));
  });
}
