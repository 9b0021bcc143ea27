<!-- @component Opens one of the ways to begin a plan. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, advice, children }: { title: string; advice?: string; children?: Snippet } =
    $props();
</script>

<header>
  <div>
    <h2>{title}</h2>
    {#if advice}<p class="soft">{advice}</p>{/if}
  </div>
  {@render children?.()}
</header>

<style>
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-5);
  }

  header:not(:first-child) {
    margin-top: var(--space-4);
  }

  p {
    margin-top: var(--space-1);
    text-wrap: pretty;
  }
</style>
