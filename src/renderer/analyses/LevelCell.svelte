<!-- @component What is typed in a cell, or else the day's result, or else the latest known level. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import type { Reading } from '../../domain/book/analyses/readings.ts';
  import { isQuestion } from '../../domain/import/typed/cell-drafts.ts';
  import { isUndetected } from '../../domain/units.ts';
  import { units } from '../book/units.ts';
  import { locale } from '../locale.svelte.ts';
  import type { GridCell } from './editor.svelte.ts';
  import MarkIcon from './MarkIcon.svelte';

  const { cell, typing }: { cell: GridCell; typing: boolean } = $props();
  const { analyte, saved, latest, typed, converted } = $derived(cell);
  const text = $derived(locale.texts.analyses);
  const fault = $derived(typing ? undefined : cell.fault);

  const figureOf = (level: Pick<Reading, 'value' | 'qualifier'>): string =>
    isUndetected(level)
      ? locale.format.notDetected.short
      : units.level(analyte, level.value, level.qualifier);
</script>

{#if typed !== undefined}
  <div
    class="unsaved row bold"
    class:refused={fault && !isQuestion(fault)}
    class:ink-caution={fault}
  >
    {#if fault && isQuestion(fault)}
      <CircleQuestionMark size={13} role="img" aria-label={text.asked} />
    {:else if fault}
      <CircleAlert size={13} role="img" aria-label={text.refused} />
    {/if}
    {#if saved && typed.trim() === ''}
      <del class="truncate">{figureOf(saved)}</del>
    {:else if converted}
      <span class="truncate">{figureOf(converted)}</span>
    {:else}
      <span class="truncate">{typed}</span>
    {/if}
    <span class="visually-hidden">{text.unsaved}</span>
  </div>
{:else if saved}
  <div class="row bold">{figureOf(saved)}</div>
{:else if latest}
  <div class="soft row">
    {#each latest.marks as mark (mark)}<MarkIcon {mark} />{/each}
    <i>{figureOf(latest)}</i>
  </div>
{/if}

<style>
  div {
    position: relative;
    justify-content: end;
    gap: 3px;
    height: 100%;
    padding: 0 var(--space-2);
    overflow: hidden;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  .unsaved {
    background: linear-gradient(135deg, var(--caution) 6px, var(--caution-wash) 0);
  }

  .refused {
    background: var(--danger-wash);
    color: var(--danger);
  }
</style>
