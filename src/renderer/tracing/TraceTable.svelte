<script lang="ts">
  import { writeLot, type LotName } from '../../domain/tracing/naming.ts';
  import type { Trace, TraceLine } from '../../domain/tracing/trace.ts';
  import { volumeColumn } from '../book/volume-column.ts';
  import DataTable from '../components/DataTable.svelte';
  import Panel from '../components/Panel.svelte';
  import { withoutEmpty, type Column } from '../components/table.ts';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import { lotRoute } from '../navigation/routes.ts';
  import { dayColumn, shareColumn } from './columns.ts';
  import { describeKind, writeTraced, type TraceSide } from './wording.ts';

  const { lot, trace, side }: { lot: LotName; trace: Trace; side: TraceSide } = $props();
  const text = $derived(locale.texts.tracing);
  const words = $derived(locale.texts.register);

  type Row = TraceLine & { key: number };
  const rows = $derived(trace[side].map((line, key) => ({ ...line, key })));

  const columns = $derived(
    withoutEmpty(
      [
        { heading: text.how, value: (row) => describeKind(row, side) },
        { heading: words.lot, value: (row) => (row.lot ? writeLot(row.lot) : undefined) },
        dayColumn(words.date, ({ date }) => date),
        { heading: words.order, value: ({ order }) => order ?? undefined },
        { heading: words.note, value: ({ note }) => note || undefined },
        volumeColumn(text.partOf, ({ whole, volume }) =>
          whole === volume ? undefined : (whole ?? undefined),
        ),
        { ...volumeColumn(words.volume, ({ volume }) => volume, rows), format: writeTraced },
        shareColumn(words.share, ({ volume }) => volume / trace.volume),
      ] satisfies Column<Row>[],
      rows,
    ),
  );
</script>

<Panel title={text[side]}>
  <DataTable
    label={text[side]}
    exported="{text[side]} {writeLot(lot)}"
    {columns}
    {rows}
    key="key"
    onchoose={(row: Row) => row.lot && row.lot.id !== lot.id && goTo(lotRoute(row.lot.id))}
  />
</Panel>
