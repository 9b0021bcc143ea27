<script lang="ts">
  import DataTable from '../../components/DataTable.svelte';
  import type { Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import Moved from '../steering/Moved.svelte';
  import { differs, type ComparedLine } from './comparison.ts';

  const { label, lines }: { label: string; lines: readonly ComparedLine[] } = $props();
  const text = $derived(locale.texts.scenarios);

  const columns = $derived.by((): Column<ComparedLine>[] => [
    { heading: text.figure, value: (line) => line.label, cell: labelCell },
    ...text.sides.map((heading, side) => ({
      heading,
      value: ({ values }: ComparedLine) => values[side],
      figure: valueCell,
      width: '22%',
    })),
    {
      heading: text.difference,
      value: ({ values: [first = NaN, second = NaN] }) => first - second || undefined,
      figure: differenceCell,
      width: '22%',
    },
  ]);
</script>

{#snippet labelCell({ kind, label }: ComparedLine)}
  <div class={['truncate', kind]} title={label}>{label}</div>
{/snippet}

{#snippet valueCell(line: ComparedLine, column: number)}
  {@const value = line.values[column - 1]}
  <span class={line.kind} class:soft={!differs(line)}>
    {value === undefined || (value === 0 && line.kind === 'tank') ? '–' : line.write(value)}
  </span>
{/snippet}

{#snippet differenceCell({ values: [first, second], write }: ComparedLine)}
  <Moved from={second} to={first} {write} />
{/snippet}

<DataTable
  {label}
  {columns}
  rows={lines}
  key={(line: ComparedLine) => `${line.kind} ${lines.indexOf(line)}`}
/>

<style>
  .headline {
    font-weight: var(--weight-bold);
  }

  div.analyte {
    color: var(--ink-soft);
    font-weight: normal;
  }
</style>
