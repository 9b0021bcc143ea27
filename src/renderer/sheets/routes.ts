import {
  planOrRevisionSchema,
  type PlanOrRevision,
} from '../../domain/cellar-work/sheet/planning.ts';
import { book } from '../book/book.svelte.ts';
import { readStored, store } from '../client/stored.ts';
import { goTo, type Route } from '../navigation/route.ts';

export const SHEETS_ROUTE: Route = { screen: 'sheets' };
export const DRAFT = 'draft';

export function sheetRoute(number: number): Route {
  return { screen: 'sheets', parameter: String(number) };
}

/** By book, since ids mean nothing in the other. The session's storage outlives a reload. */
const drafts = new Map<string, PlanOrRevision>();
const draftKey = (): string => `sheet.draft.${book.state === 'demo' ? 'demo' : 'own'}`;

export function openDraft(origin: PlanOrRevision): void {
  drafts.set(draftKey(), origin);
  if (!store(sessionStorage, draftKey(), origin)) sessionStorage.removeItem(draftKey());
  goTo({ screen: 'sheets', parameter: DRAFT });
}

export function originOfDraft(): PlanOrRevision | undefined {
  return drafts.get(draftKey()) ?? readStored(sessionStorage, draftKey(), planOrRevisionSchema);
}

export function closeDraft(): void {
  drafts.delete(draftKey());
  sessionStorage.removeItem(draftKey());
}
