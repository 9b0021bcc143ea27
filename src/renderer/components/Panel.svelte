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

<section class="card padded" aria-labelledby={titleId}>
  <header class="row gap-4 spread">
    <h2 id={titleId} class="minor">{title}</h2>
    {@render aside?.()}
  </header>
  {@render children()}
</section>

<style>
  section {
    min-width: 0;
  }

  header {
    margin-bottom: var(--space-1);
  }

  h2 {
    flex: none;
    padding: var(--space-1) 0;
  }
</style>
