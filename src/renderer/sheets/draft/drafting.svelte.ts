import { getAbortSignal } from 'svelte';
import type { SheetDraft } from '../../../domain/cellar-work/issuing/draft.ts';
import type { Destination, PlanOrRevision } from '../../../domain/cellar-work/sheet/planning.ts';
import type { Failure } from '../../../domain/failures/failure.ts';
import type { Language } from '../../../domain/language/language.ts';
import type { CallResult } from '../../../main/handlers/dispatch.ts';
import { book } from '../../book/book.svelte.ts';
import { call } from '../../client/index.ts';
import { unsavedInput } from '../../navigation/unsaved-input.svelte.ts';

/** The user's choices for a sheet, and the draft that follows from them and from the book. */
export class Drafting {
  readonly origin: PlanOrRevision;
  /** The other blends take a proposal, which makes way for these. */
  chosen = $state.raw<Destination[]>([]);
  leftOff = $state.raw<string[]>([]);
  /** The last that came. While `isBusy`, it is of earlier choices. */
  draft = $state.raw<SheetDraft>();
  failure = $state.raw<Failure>();
  isBusy = $state(true);
  #isIssuing = false;

  /** Make it while a component starts: it ends with that component. */
  constructor(origin: PlanOrRevision) {
    this.origin = origin;
    if (origin.kind === 'plan') this.chosen = origin.destinations ?? [];
    const proposed = this.chosen;
    const isUnsaved = (): boolean =>
      !this.#isIssuing && (this.chosen !== proposed || this.leftOff.length > 0);
    $effect(() => unsavedInput.guard({ isUnsaved, discard: () => undefined }));
    $effect(() => {
      const { revision } = book;
      const argument = { origin, destinations: this.chosen, leftOff: this.leftOff };
      if (this.#isIssuing) return;
      const asking = getAbortSignal();
      this.isBusy = true;
      void call('sheets.draft', argument).then((answer) => {
        if (asking.aborted || revision !== book.revision) return;
        this.isBusy = false;
        this.failure = answer.ok ? undefined : answer.failure;
        if (answer.ok) this.draft = answer.value;
      });
    });
  }

  get canIssue(): boolean {
    const { draft } = this;
    return !this.isBusy && !this.failure && !!draft?.isSound && draft.stages.length > 0;
  }

  choose(destination: Destination): void {
    this.chosen = [...this.chosen.filter(({ blend }) => blend !== destination.blend), destination];
  }

  setLeftOff(wine: string, isLeftOff: boolean): void {
    this.leftOff = [
      ...this.leftOff.filter((other) => other !== wine),
      ...(isLeftOff ? [wine] : []),
    ];
  }

  /** Gives the sheet's number. `accepted` has the keys of the departures that the user said yes to. */
  async issue(language: Language, note: string, accepted: string[]): Promise<CallResult<number>> {
    const { origin, leftOff, draft } = this;
    // Its own sheet changes the book, and would make the draft fail on the way out.
    this.#isIssuing = true;
    const answer = await call('sheets.issue', {
      origin,
      leftOff,
      destinations: draft?.blends.map(({ destination }) => destination),
      transfers: [...(draft?.transfers ?? [])],
      language,
      note,
      accepted,
    });
    this.#isIssuing = answer.ok;
    if (!answer.ok) void book.refresh();
    return answer;
  }
}
