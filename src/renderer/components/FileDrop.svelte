<!-- @component While it is shown, a file can be dropped anywhere in the window. -->
<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';

  const { invitation, onfile }: { invitation: string; onfile: (file: File) => void } = $props();
  let dragging = $state(false);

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
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    onfile(file);
  }
</script>

<svelte:window ondragover={invite} ondragleave={withdraw} ondrop={receive} />

{#if dragging}
  <div><FileUp size={32} strokeWidth={1.5} />{invitation}</div>
{/if}

<style>
  div {
    position: fixed;
    inset: var(--space-2);
    z-index: 4;
    display: grid;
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
