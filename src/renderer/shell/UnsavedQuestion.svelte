<script lang="ts">
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import { locale } from '../locale.svelte.ts';
  import { unsavedInput } from '../navigation/unsaved-input.svelte.ts';

  const { components: text, common } = $derived(locale.texts);
  let open = $derived(unsavedInput.isAsking);
  let discarding = false;

  $effect(() => unsavedInput.guardWindow());

  function discard(): void {
    discarding = true;
    open = false;
  }

  /** Only once the question has closed can a form give the focus back to its opener. */
  function answer(): void {
    unsavedInput.answer(discarding);
    discarding = false;
  }
</script>

<Dialog bind:open title={text.unsaved} onclose={answer}>
  <p>{common.unsavedAdvice}</p>
  {#snippet actions()}
    <Button onclick={discard}>{common.discard}</Button>
    <Button variant="primary" autofocus onclick={() => (open = false)}>{common.keepEditing}</Button>
  {/snippet}
</Dialog>
