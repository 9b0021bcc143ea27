<script lang="ts">
  import { call } from '../client/index.ts';
  import Dialog from '../components/Dialog.svelte';
  import FailureNotice from '../components/FailureNotice.svelte';
  import { locale } from '../locale.svelte.ts';

  let { open = $bindable() }: { open: boolean } = $props();
  const text = $derived(locale.texts.about);
</script>

<Dialog bind:open title={text.licences} wide>
  {#await call('application.licences') then answer}
    {#if answer.ok}
      <textarea readonly lang="en" aria-label={text.licences} value={answer.value}></textarea>
    {:else}
      <FailureNotice title={text.unreadable} failure={answer.failure} />
    {/if}
  {/await}
</Dialog>

<style>
  textarea {
    display: block;
    width: 100%;
    height: 70vh;
    padding: var(--space-3);
    border: var(--border);
    border-radius: var(--radius);
    font: var(--text-small) / 1.4 monospace;
    resize: none;
  }
</style>
