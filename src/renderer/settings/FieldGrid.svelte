<!-- @component A panel of settings in equal columns. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Panel from '../components/Panel.svelte';

  const { title, children }: { title: string; children: Snippet } = $props();
</script>

<Panel {title}><div>{@render children()}</div></Panel>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(13rem, 1fr));
    align-items: start;
    gap: var(--space-3) var(--space-5);
    padding-bottom: var(--space-1);
  }
</style>
