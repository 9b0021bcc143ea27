<!-- @component Opens one of the ways to begin a plan. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, advice, children }: { title: string; advice?: string; children?: Snippet } =
    $props();
</script>

<header class="row gap-5 spread">
  <div>
    <h2>{title}</h2>
    {#if advice}<p class="soft">{advice}</p>{/if}
  </div>
  {@render children?.()}
</header>

<style>
  header:not(:first-child) {
    margin-top: var(--space-4);
  }

  p {
    margin-top: var(--space-1);
    text-wrap: pretty;
  }
</style>
