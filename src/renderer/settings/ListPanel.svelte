<!-- @component A table of settings, under a line that says what they are for. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Panel from '../components/Panel.svelte';

  interface Props {
    title: string;
    advice: string;
    action: Snippet;
    children: Snippet;
  }

  const { title, advice, action, children }: Props = $props();
</script>

<Panel {title} aside={action}>
  <p class="soft">{advice}</p>
  <div style:--table-height="max(16rem, 100vh - 18rem)">{@render children()}</div>
</Panel>

<style>
  /* The table's export button sits on the right. */
  p {
    min-height: var(--control-height);
    padding: 0 var(--control-height) var(--space-2) 0;
    overflow-wrap: anywhere;
  }
</style>
