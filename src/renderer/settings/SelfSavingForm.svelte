<!-- @component Saves as each field is left, so that going to another tab or screen loses nothing. -->
<script lang="ts" generics="Values extends object">
  import Check from '@lucide/svelte/icons/check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { untrack, type Snippet } from 'svelte';
  import type { Failure } from '../../domain/failures/failure.ts';
  import type { CallResult } from '../../main/handlers/dispatch.ts';
  import Button from '../components/Button.svelte';
  import FailureNotice from '../components/FailureNotice.svelte';
  import { locale } from '../locale.svelte.ts';
  import { unsavedInput } from '../navigation/unsaved-input.svelte.ts';
  import { catchUp, differ } from './draft.ts';

  interface Props {
    saved: Values;
    onsave: (values: Values) => Promise<CallResult<unknown>>;
    children: Snippet<[draft: Values]>;
  }

  const { saved, onsave, children }: Props = $props();
  const { settings: text, common } = $derived(locale.texts);

  /** What the book holds, or has been sent. */
  let base = untrack(() => saved);
  let savesUnderWay = 0;
  const draft = $state({ ...base });
  let outcome = $state<'untouched' | 'saved' | 'invalid'>('untouched');
  let failure = $state.raw<Failure>();
  let form = $state<HTMLFormElement>();

  $effect(() => {
    const latest = saved;
    // It may have been read before the save, and would then undo it.
    if (savesUnderWay > 0) return;
    untrack(() => catchUp(draft, base, latest));
    base = latest;
  });

  const isRefused = (): boolean => Boolean(failure ?? form?.querySelector(':invalid'));
  $effect(() => unsavedInput.guard({ isUnsaved: isRefused, discard: () => undefined }));
  // The field in use is saved as the screen is left, but not as the window closes.
  $effect(() => unsavedInput.guard({ isUnsaved: () => differ(draft, base) }));

  async function save(): Promise<void> {
    // A refused field may have left the acceptable start of its text in the draft.
    if (form?.querySelector(':invalid')) {
      outcome = 'invalid';
      return;
    }
    if (outcome === 'invalid') outcome = 'untouched';
    if (!differ(draft, base)) return;
    const before = base;
    base = { ...draft };
    outcome = 'untouched';
    savesUnderWay++;
    const result = await onsave(base);
    savesUnderWay--;
    failure = result.ok ? undefined : result.failure;
    if (result.ok) outcome = 'saved';
    else base = before;
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void save();
  }
</script>

<form class="stack" bind:this={form} onchange={save} onfocusout={save} onsubmit={submit}>
  <FailureNotice title={locale.texts.components.notSaved} {failure}>
    {#snippet aside()}<Button type="submit">{common.tryAgain}</Button>{/snippet}
  </FailureNotice>
  {@render children(draft)}
  <p class={['hint row gap-1', outcome]} role="status">
    {#if outcome === 'saved'}<Check size={14} />{/if}
    {#if outcome === 'invalid'}<TriangleAlert size={14} />{/if}
    {text.saving[outcome]}
  </p>
  <!-- Without a submit button, Enter does nothing in a form of several fields. -->
  <button type="submit" hidden>{common.tryAgain}</button>
</form>

<style>
  /* A focused field must not scroll in under the line at the foot. */
  :global(main):has(form) {
    scroll-padding-bottom: 5rem;
  }

  p {
    position: sticky;
    bottom: 0;
    margin-top: calc(-1 * var(--space-2));
    padding: var(--space-2) var(--space-4);
    background: var(--paper);
  }

  .saved {
    color: var(--good);
  }

  .invalid {
    color: var(--danger);
  }
</style>
