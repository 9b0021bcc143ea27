<!-- @component A table of operations. Choosing one opens it, with its versions. -->
<script lang="ts">
  import ScrollText from '@lucide/svelte/icons/scroll-text';
  import type { Movement } from '../../../domain/book/ledger/ledger.ts';
  import { volumeStated } from '../../../domain/book/ledger/operation.ts';
  import type { Directory } from '../../../domain/book/views/directory.ts';
  import type { HistoryLine } from '../../../domain/book/views/history.ts';
  import { minus, type Millilitres } from '../../../domain/units.ts';
  import { changeColumn, volumeColumn } from '../../book/volume-column.ts';
  import DataTable from '../../components/DataTable.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Panel from '../../components/Panel.svelte';
  import { matcherOf } from '../../components/search.ts';
  import { withoutEmpty, type Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import { OperationWording } from '../operations/wording.ts';
  import OperationDetails from './OperationDetails.svelte';

  interface Props {
    title: string;
    lines: readonly HistoryLine[];
    directory: Directory;
    /** Shows this vessel's level in place of each operation's volume. */
    vesselId?: number;
    search?: string;
  }

  const { title, lines, directory, vesselId, search = '' }: Props = $props();
  const { operations: text, common } = $derived(locale.texts);
  const names = $derived(locale.texts.cellar);
  const wording = $derived(new OperationWording(directory));

  let openedId = $state<number>();
  const opened = $derived(lines.find(({ operation }) => operation.id === openedId));

  const rows = $derived.by(() => {
    if (search === '') return lines;
    const matches = matcherOf(search);
    return lines.filter((line) => matches(wordsOf(line).join(' ')));
  });

  function wordsOf(line: HistoryLine): (string | number | undefined)[] {
    const { operation } = line;
    return [
      operation.id,
      wording.moment(operation),
      wording.kind(operation),
      wording.vessels(operation),
      wording.details(operation),
      statusOf(line),
    ];
  }

  function statusOf({ planned, cancelled, version }: HistoryLine): string | undefined {
    if (planned) return text.planned;
    if (cancelled) return text.cancelled;
    return version > 1 ? text.corrected : undefined;
  }

  function movementOf({ movements }: HistoryLine): Movement | undefined {
    return movements.find((movement) => movement.vesselId === vesselId);
  }

  function changeOf(line: HistoryLine): Millilitres | undefined {
    const movement = movementOf(line);
    return movement && minus(movement.after, movement.before);
  }

  const volumeColumns = $derived.by((): Column<HistoryLine>[] => {
    if (vesselId === undefined)
      return [volumeColumn(common.volume, ({ operation }) => volumeStated(operation))];
    return [
      changeColumn(text.change, changeOf),
      volumeColumn(text.after, (line) => movementOf(line)?.after),
    ];
  });

  const columns = $derived([
    {
      heading: common.date,
      value: ({ operation }) => `${operation.date} ${operation.time ?? ''}`.trim(),
      cell: dateCell,
    },
    { heading: text.number, value: ({ operation }) => operation.id, numeric: true },
    { heading: text.operation, value: ({ operation }) => wording.kind(operation), cell: kindCell },
    { heading: names.vessels, value: ({ operation }) => wording.vessels(operation) },
    ...volumeColumns,
    { heading: text.details, value: ({ operation }) => wording.details(operation) || undefined },
    { heading: common.status, value: statusOf },
  ] satisfies Column<HistoryLine>[]);
</script>

{#snippet dateCell({ operation }: HistoryLine)}
  {wording.moment(operation)}
{/snippet}

{#snippet kindCell({ operation, cancelled, planned }: HistoryLine)}
  <svelte:element this={cancelled && !planned ? 's' : 'span'}>
    {wording.kind(operation)}
  </svelte:element>
{/snippet}

{#if lines.length === 0}
  <EmptyState icon={ScrollText} title={text.none} advice={text.noneAdvice} />
{:else}
  <Panel {title}>
    {#if rows.length === 0}
      <p class="soft">{text.noMatch}</p>
    {:else}
      <DataTable
        label={title}
        exported={vesselId === undefined ? title : `${title} ${wording.code(vesselId)}`}
        columns={withoutEmpty(columns, lines)}
        {rows}
        key={({ operation }: HistoryLine) => operation.id}
        onchoose={({ operation }: HistoryLine) => (openedId = operation.id)}
      />
    {/if}
  </Panel>
{/if}

{#if opened}
  <OperationDetails line={opened} {wording} onclose={() => (openedId = undefined)} />
{/if}
