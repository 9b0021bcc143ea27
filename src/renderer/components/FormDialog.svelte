<!--
  @component A form that closes once it is saved, and otherwise keeps its input and says why not.
  Either bind `open`, or show it in an `{#if}` that `onclose` ends.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Failure } from '../../domain/failures/failure.ts';
  import type { CallResult } from '../../main/handlers/dispatch.ts';
  import { locale } from '../locale.svelte.ts';
  import { unsavedInput } from '../navigation/unsaved-input.svelte.ts';
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import FailureNotice from './FailureNotice.svelte';

  interface Props {
    open?: boolean;
    title: string;
    wide?: boolean;
    /** By default "Save". */
    submitLabel?: string;
    /** By default "Cancel". */
    cancelLabel?: string;
    /** By default "Not saved". */
    failureTitle?: string;
    /** The state being edited, if buttons can change it as well as fields. */
    draft?: unknown;
    /** Called only when every field is acceptable. What cannot fail gives no result. */
    onsubmit: () => Promise<CallResult<unknown> | undefined> | undefined;
    onclose?: () => void;
    children: Snippet;
    /** Buttons on the left of the foot, such as "Delete". */
    aside?: Snippet;
  }

  let { open = $bindable(true), title, wide, draft, onsubmit, onclose, ...form }: Props = $props();
  const { components: text, common } = $derived(locale.texts);
  const formId = $props.id();

  let failure = $state.raw<Failure>();
  let busy = $state(false);
  let typedIn = false;
  let draftAtOpening = '';

  const draftNow = (): string => JSON.stringify(draft ?? null);
  const input = {
    isUnsaved: () => open && (typedIn || draftNow() !== draftAtOpening),
    discard: close,
  };
  $effect(() => unsavedInput.guard(input));

  function begin(): void {
    failure = undefined;
    typedIn = false;
    draftAtOpening = draftNow();
  }

  function leave(): void {
    if (!busy) void unsavedInput.giveUp([input]);
  }

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (busy) return;
    busy = true;
    failure = undefined;
    const result = await Promise.resolve(onsubmit()).finally(() => (busy = false));
    if (!result || result.ok) close();
    else failure = result.failure;
  }

  /** A field that is removed with the focus in it would hear of that after its state has gone. */
  function close(): void {
    document.getElementById(formId)?.querySelector<HTMLElement>(':focus')?.blur();
    open = false;
  }
</script>

<Dialog bind:open {title} {wide} onopen={begin} onleave={leave} {onclose}>
  <form id={formId} class="stack" onsubmit={submit} oninput={() => (typedIn = true)}>
    {@render form.children()}
    <FailureNotice title={form.failureTitle ?? text.notSaved} {failure} />
  </form>
  {#snippet actions()}
    <div class="strip grow">{@render form.aside?.()}</div>
    <Button onclick={leave}>{form.cancelLabel ?? common.cancel}</Button>
    <Button variant="primary" type="submit" form={formId} aria-busy={busy}>
      {form.submitLabel ?? common.save}
    </Button>
  {/snippet}
</Dialog>
