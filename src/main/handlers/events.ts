import type { FileKind } from '../../domain/file-kinds.ts';
import type { Plan } from '../../domain/plan/plan.ts';
import type { Answer } from '../../domain/plan/questions.ts';
import type { UserFile } from '../files/user-file.ts';

export type MenuCommand =
  | { readonly name: 'goTo'; readonly screen: string; readonly parameter?: string }
  | { readonly name: 'open'; readonly kind: FileKind; readonly file: UserFile }
  | { readonly name: 'back' | 'forward' | 'about' | 'selfTest' };

/** What a handler may tell its caller before it answers. */
export interface Events {
  'plan.progress': { readonly searchId: string; readonly plan: Plan };
  'plan.answer': { readonly searchId: string; readonly answer: Answer };
  /** To the callers of `book.watch`: what they show is out of date. */
  'book.changed': { readonly demo: boolean };
  /** From the desktop's menu rather than from a handler. */
  'menu.chosen': MenuCommand;
}

export type EventName = keyof Events;

export type EventMessage = {
  [Name in EventName]: { readonly event: Name; readonly payload: Events[Name] };
}[EventName];

export type Emit = (message: EventMessage) => void;
