<!-- @component A titled group of an editor's fields. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, children }: { title: string; children: Snippet } = $props();
  const id = $props.id();
</script>

<div class="stack gap-2" role="group" aria-labelledby={id}>
  <h3 {id}>{title}</h3>
  {@render children()}
</div>

<style>
  div {
    margin-bottom: var(--space-1);
  }

  h3 {
    padding-bottom: var(--space-1);
    border-bottom: var(--border);
    color: var(--accent);
  }
</style>
