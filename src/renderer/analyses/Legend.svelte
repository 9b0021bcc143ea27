<script lang="ts">
  import { book } from '../book/book.svelte.ts';
  import { locale } from '../locale.svelte.ts';
  import MarkIcon from './MarkIcon.svelte';

  const { strayResults }: { strayResults: number } = $props();
  const text = $derived(locale.texts.analyses);
  const marks = $derived(locale.texts.marks);
  const meanings = $derived(marks.meanings(book.settings.oldAfterDays));
</script>

<div class="hint">
  <ul>
    <li><strong>{text.ofTheDay}</strong></li>
    <li><i>{text.latestKnown}</i></li>
    <li><span class="unsaved"></span>{text.unsaved}</li>
    {#each ['old', 'predicted', 'estimated'] as const as mark (mark)}
      <li title={meanings[mark]}>
        <span aria-hidden="true"><MarkIcon {mark} /></span>{marks.names[mark]}
      </li>
    {/each}
    <li title={meanings.censored}><span>&lt; &gt;</span>{marks.names.censored}</li>
  </ul>
  <p>{text.keys}</p>
  {#if strayResults > 0}<p>{text.strayResults(strayResults)}</p>{/if}
</div>

<style>
  div {
    display: grid;
    gap: var(--space-1);
    padding: 0 var(--space-4);
  }

  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-5);
  }

  li,
  span {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }

  strong {
    color: var(--ink);
  }

  .unsaved {
    width: 1rem;
    height: 0.875rem;
    border: var(--border);
    background: linear-gradient(135deg, var(--caution) 5px, var(--caution-wash) 0);
  }
</style>
