<script lang="ts">
  import { book } from '../book/book.svelte.ts';
  import { locale } from '../locale.svelte.ts';
  import MarkIcon from './MarkIcon.svelte';

  const { strayResults }: { strayResults: number } = $props();
  const text = $derived(locale.texts.analyses);
  const marks = $derived(locale.texts.marks);
  const meanings = $derived(marks.meanings(book.settings.oldAfterDays));
</script>

<div class="hint stack gap-1">
  <ul class="strip wrapping">
    <li class="row gap-1"><strong>{text.ofTheDay}</strong></li>
    <li class="row gap-1"><i>{text.latestKnown}</i></li>
    <li class="row gap-1"><span class="unsaved row gap-1"></span>{text.unsaved}</li>
    {#each ['old', 'predicted', 'estimated'] as const as mark (mark)}
      <li class="row gap-1" title={meanings[mark]}>
        <span class="row gap-1" aria-hidden="true"><MarkIcon {mark} /></span>{marks.names[mark]}
      </li>
    {/each}
    <li class="row gap-1" title={meanings.censored}>
      <span class="row gap-1">&lt; &gt;</span>{marks.names.censored}
    </li>
  </ul>
  <p>{text.keys}</p>
  {#if strayResults > 0}<p>{text.strayResults(strayResults)}</p>{/if}
</div>

<style>
  div {
    padding: 0 var(--space-4);
  }

  ul {
    gap: 0 var(--space-5);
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
