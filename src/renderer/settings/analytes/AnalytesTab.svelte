<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { AnswerOf } from '../../../main/handlers/table.ts';
  import { liveQuery } from '../../book/live-query.svelte.ts';
  import Loaded from '../../book/Loaded.svelte';
  import { units } from '../../book/units.ts';
  import Button from '../../components/Button.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import { inPercent, type Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import ListPanel from '../ListPanel.svelte';
  import AnalyteDialog from './AnalyteDialog.svelte';

  type Row = AnswerOf<'analytes.list'>[number];

  const { analytes: text, common } = $derived(locale.texts);
  const query = liveQuery('analytes.list');
  let editing = $state.raw<{ analyte?: Row }>();

  const isInUse = ({ used, builtIn }: Row): number => Number(used || !builtIn);

  const columns = $derived.by((): Column<Row>[] => [
    { heading: common.name, value: (analyte) => units.analyteName(analyte) },
    { heading: common.unit, value: (analyte) => units.analyteUnit(analyte) || undefined },
    {
      heading: text.tolerance,
      value: ({ tolerance }) => tolerance,
      format: (tolerance) => locale.format.percent(tolerance, 4),
      exported: inPercent(({ tolerance }) => tolerance),
    },
    { heading: text.blending, value: ({ rough }) => (rough ? text.roughly : text.byVolume) },
    { heading: text.kind, value: ({ builtIn }) => (builtIn ? text.builtIn : text.own) },
    { heading: text.used, value: ({ used }) => (used ? text.yes : undefined) },
  ]);
</script>

<Loaded {query}>
  {#snippet children(analytes: Row[])}
    <ListPanel title={text.title} advice={text.advice}>
      {#snippet action()}
        <Button icon={Plus} onclick={() => (editing = {})}>{text.add}</Button>
      {/snippet}
      <DataTable
        label={text.title}
        exported
        {columns}
        rows={analytes.toSorted((a, b) => isInUse(b) - isInUse(a))}
        key="id"
        onchoose={(analyte: Row) => (editing = { analyte })}
      />
    </ListPanel>
  {/snippet}
</Loaded>

{#if editing}
  <AnalyteDialog {...editing} all={query.value ?? []} onclose={() => (editing = undefined)} />
{/if}
