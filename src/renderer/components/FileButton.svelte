<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    accept: string;
    variant?: 'primary' | 'plain';
    onfile: (file: File) => void;
    children: Snippet;
  }

  const { accept, variant = 'primary', onfile, children }: Props = $props();
  let input = $state<HTMLInputElement>();

  function handOver({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const file = currentTarget.files?.[0];
    if (file) onfile(file);
    // Otherwise choosing the same file again, once mended, would do nothing.
    currentTarget.value = '';
  }
</script>

<Button {variant} icon={FolderOpen} onclick={() => input?.click()} {children} />
<input type="file" hidden {accept} bind:this={input} onchange={handOver} />
