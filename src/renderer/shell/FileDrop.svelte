<!-- @component Takes a file dropped anywhere in the window, which a browser would go and show. -->
<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import Dialog from '../components/Dialog.svelte';
  import { locale } from '../locale.svelte.ts';
  import { openFile } from '../navigation/incoming-file.svelte.ts';

  const text = $derived(locale.texts.shell);
  let dragging = $state(false);
  let tooMany = $state(false);

  function invite(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    dragging = true;
  }

  function withdraw(event: DragEvent): void {
    const leftWindow = event.relatedTarget === null;
    if (leftWindow) dragging = false;
  }

  function receive(event: DragEvent): void {
    dragging = false;
    const [file, ...others] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    if (others.length > 0) tooMany = true;
    else void openFile(file);
  }

  /** A picture of the page would be dropped as a file. */
  function holdPictures(event: DragEvent): void {
    if (event.target instanceof HTMLImageElement) event.preventDefault();
  }
</script>

<svelte:window
  ondragstart={holdPictures}
  ondragover={invite}
  ondragleave={withdraw}
  ondrop={receive}
/>

{#if dragging}
  <!-- A popover, to lie over a dialog that is open. -->
  <div popover="manual" {@attach (veil) => veil.showPopover()}>
    <FileUp size={32} strokeWidth={1.5} />{text.dropFile}
  </div>
{/if}

<Dialog bind:open={tooMany} title={text.oneFile}><p>{text.oneFileAdvice}</p></Dialog>

<style>
  div {
    inset: var(--space-2);
    display: grid;
    width: auto;
    height: auto;
    place-content: center;
    justify-items: center;
    gap: var(--space-2);
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--accent-wash) 92%, transparent);
    color: var(--accent);
    font-size: var(--text-title);
    pointer-events: none;
  }
</style>
