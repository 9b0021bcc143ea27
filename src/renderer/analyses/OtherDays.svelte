<!-- @component Tells of the cells that were left unsaved on another day than the one shown. -->
<script lang="ts">
  import type { AnalysesGrid } from '../../domain/book/views/analyses-grid.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import { locale } from '../locale.svelte.ts';
  import { unsavedCells } from './unsaved.svelte.ts';

  const { grid, onday }: { grid: AnalysesGrid; onday: (day: string) => void } = $props();
  const { date, today } = $derived(grid);
  const text = $derived(locale.texts.analyses);
  const unsaved = $derived(unsavedCells());
</script>

{#each unsaved.days.filter((day) => day !== date) as day (day)}
  <Notice tone="caution" title={text.otherDay(unsaved.on(day).size, day)}>
    {#snippet aside()}
      {#if unsaved.on(date).size === 0}
        <Button onclick={() => unsaved.move(day, date)}>{text.moveHere(date)}</Button>
      {/if}
      {#if day <= today}<Button onclick={() => onday(day)}>{text.goToDay}</Button>{/if}
    {/snippet}
  </Notice>
{/each}
