<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Controls or a note, on the right of the title. */
    aside?: Snippet;
    children: Snippet;
  }

  const { title, aside, children }: Props = $props();
  const titleId = $props.id();
</script>

<section aria-labelledby={titleId}>
  <header>
    <h2 id={titleId} class="minor">{title}</h2>
    {@render aside?.()}
  </header>
  {@render children()}
</section>

<style>
  section {
    min-width: 0;
    padding: var(--space-3) var(--space-4);
    border: var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }

  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-4);
    margin-bottom: var(--space-1);
  }

  h2 {
    flex: none;
    padding: var(--space-1) 0;
  }
</style>
