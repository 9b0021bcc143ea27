<!-- @component A few words of warning in a table's cell. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<span class="inline-row"><TriangleAlert size={13} />{@render children()}</span>

<style>
  span {
    margin-left: var(--caution-indent, var(--space-2));
    color: var(--caution);
    vertical-align: top;
  }
</style>
