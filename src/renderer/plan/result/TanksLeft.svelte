<script lang="ts">
  import { sumOf } from '../../../domain/collections.ts';
  import type { Assessment } from '../../../domain/plan/assess.ts';
  import type { Problem } from '../../../domain/problem/schema.ts';
  import DataTable from '../../components/DataTable.svelte';
  import Meter from '../../components/Meter.svelte';
  import Panel from '../../components/Panel.svelte';
  import { type Column, inPercent, withoutEmpty } from '../../components/table.ts';
  import { resultTexts } from '../../messages/result.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import { volumeFigures } from '../columns.ts';
  import { getWording } from '../wording-context.ts';
  import { type Stock, stockAfter } from './stock.ts';

  const { problem, assessment }: { problem: Problem; assessment: Assessment } = $props();
  const wording = $derived.by(getWording());
  const { language, format } = $derived(locale);
  const text = $derived(resultTexts(language));
  const rows = $derived(stockAfter(problem, assessment));

  const volumeColumn = (volume: 'before' | 'drawn' | 'left'): Column<Stock> => ({
    heading: text[volume],
    ...volumeFigures(wording, (tank: Stock) => tank[volume]),
    total: wording.volume(sumOf(rows, (tank) => tank[volume])),
  });

  const columns = $derived.by((): Column<Stock>[] => [
    { heading: text.tank, value: (tank) => tank.id, total: text.total },
    { heading: text.lot, value: (tank) => wording.lotIn(tank.id) },
    volumeColumn('before'),
    volumeColumn('drawn'),
    volumeColumn('left'),
    {
      heading: text.shareLeft,
      value: (tank) => tank.shareLeft,
      cell: levelCell,
      exported: inPercent((tank) => tank.shareLeft),
    },
    { heading: text.state, value: (tank) => text.tankStates[tank.state] },
    { heading: text.goesTo, value: (tank) => tank.wines.join(', ') || undefined },
  ]);
</script>

{#snippet levelCell({ shareLeft }: Stock)}
  <Meter fraction={shareLeft} /><span class="share figures">{format.percent(shareLeft, 0)}</span>
{/snippet}

<div>
  <Panel title={text.stock}>
    {#snippet aside()}
      {#if problem.transferLoss > 0}<p class="hint">{text.stockHint}</p>{/if}
    {/snippet}
    <DataTable
      label={text.stock}
      exportName={text.stock}
      columns={withoutEmpty(columns, rows)}
      {rows}
      key={({ id }: Stock) => id}
    />
  </Panel>
</div>

<style>
  div {
    --meter-width: 8rem;
    --text-column-width: 24rem;
    --table-height: max(20rem, 100vh - 17rem);
  }

  /* Leaves room for the table's export button. */
  .hint {
    margin-right: var(--control-height);
  }

  .share {
    display: inline-block;
    width: 3rem;
    text-align: right;
  }
</style>
