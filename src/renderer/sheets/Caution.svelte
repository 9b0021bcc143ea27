<!-- @component A few words of warning in a table's cell. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<span><TriangleAlert size={13} />{@render children()}</span>

<style>
  span {
    display: inline-flex;
    align-items: center;
    gap: var(--space-1);
    margin-left: var(--caution-indent, var(--space-2));
    color: var(--caution);
    vertical-align: top;
  }
</style>
