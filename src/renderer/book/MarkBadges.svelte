<!-- @component The marks of a level, in words. With `explained`, a legend of them. -->
<script lang="ts">
  import type { ReadingMark } from '../../domain/book/analyses/marks.ts';
  import { locale } from '../locale.svelte.ts';
  import { book } from './book.svelte.ts';

  const { marks, explained = false }: { marks: Iterable<ReadingMark>; explained?: boolean } =
    $props();
  const text = $derived(locale.texts.marks);
  const meanings = $derived(text.meanings(book.settings.oldAfterDays));
</script>

<ul class="hint strip gap-1" class:explained>
  {#each marks as mark (mark)}
    <li>
      <span class={['badge', mark]} title={meanings[mark]}>{text.names[mark]}</span>
      {#if explained}{meanings[mark]}{/if}
    </li>
  {/each}
</ul>

<style>
  .explained {
    flex-direction: column;
  }

  span {
    padding: 1px 0.375rem;
    border-radius: var(--radius);
    color: var(--ink);
  }

  .old {
    background: var(--caution-wash);
    color: var(--caution);
  }
</style>
