import { on } from 'svelte/events';
import { SvelteMap } from 'svelte/reactivity';
import { z } from 'zod';
import { day } from '../../domain/book/fields.ts';
import {
  forAnotherDay,
  indexed,
  revised,
  type CellDrafts,
} from '../../domain/import/typed/cell-drafts.ts';
import { book } from '../book/book.svelte.ts';
import { unsavedInput } from '../navigation/unsaved-input.svelte.ts';

const STORAGE_KEY = 'unsaved-analyses';

/** After the last key. Thousands of cells take too long to store at each one. */
const STORE_AFTER_MS = 300;

const draftSchema = z.object({
  vessel: z.string(),
  after: z.number().nullable().optional(),
  analyteId: z.string(),
  text: z.string(),
  unit: z.string(),
  isKept: z.boolean().optional(),
});
const storedSchema = z.array(z.tuple([day, z.array(draftSchema)]));

const NONE = indexed([]);

/** Typed cells by day. They outlive the screen, so leaving it or changing the day loses none. */
class Unsaved {
  readonly #byDay = new SvelteMap<string, CellDrafts>();

  get days(): string[] {
    return [...this.#byDay.keys()];
  }

  on(date: string): CellDrafts {
    return this.#byDay.get(date) ?? NONE;
  }

  set(date: string, drafts: CellDrafts): void {
    if (drafts.size > 0) this.#byDay.set(date, drafts);
    else this.#byDay.delete(date);
  }

  move(from: string, to: string): void {
    this.set(to, revised(forAnotherDay(this.on(from)), this.on(to).values(), []));
    this.set(from, NONE);
  }
}

const ofOwnBook = new Unsaved();
const ofDemo = new Unsaved();

/** Those of the book on screen. */
export function unsavedCells(): Unsaved {
  return book.state === 'demo' ? ofDemo : ofOwnBook;
}

function recall(): void {
  try {
    const stored = storedSchema.parse(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '[]'));
    for (const [date, drafts] of stored) ofOwnBook.set(date, indexed(drafts));
  } catch {
    localStorage.removeItem(STORAGE_KEY);
  }
}

function store(): boolean {
  const stored = ofOwnBook.days.map((date) => [date, [...ofOwnBook.on(date).values()]]);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(stored));
    return true;
  } catch {
    // Past the storage's quota, an earlier copy must not come back as if it were the last.
    localStorage.removeItem(STORAGE_KEY);
    return false;
  }
}

/** Electron keeps its storage for the next start. A browser's goes with the server's port. */
function wouldBeLost(): boolean {
  return ofOwnBook.days.length > 0 && !(store() && globalThis.assemblage);
}

recall();
unsavedInput.guard({ isUnsaved: wouldBeLost });
on(window, 'pagehide', store);
$effect.root(() => {
  $effect(() => {
    for (const date of ofOwnBook.days) ofOwnBook.on(date);
    const timer = setTimeout(store, STORE_AFTER_MS);
    return () => clearTimeout(timer);
  });
});
