<script lang="ts">
  import { units } from '../book/units.ts';
  import { volumeColumn } from '../book/volume-column.ts';
  import DataTable from '../components/DataTable.svelte';
  import Meter from '../components/Meter.svelte';
  import Panel from '../components/Panel.svelte';
  import { inPercent, withoutEmpty, type Column } from '../components/table.ts';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import { vesselRoute } from '../navigation/routes.ts';
  import { contentOf, leadingShare, type HoldingSummary } from './holdings.ts';
  import Swatch from './Swatch.svelte';

  const { holdings }: { holdings: readonly HoldingSummary[] } = $props();
  const { cellar: text, common } = $derived(locale.texts);

  const fullnessOf = ({ volume, vessel }: HoldingSummary): number => volume / vessel.capacity;

  const columns = $derived([
    { heading: common.vessel, value: ({ vessel }) => vessel.code },
    { heading: common.lot, value: ({ lot }) => lot?.name ?? undefined },
    { heading: common.colour, value: (held) => text.contents[contentOf(held)], cell: colourCell },
    { heading: common.variety, value: ({ lot }) => leadingShare(lot?.varieties, locale.format) },
    { heading: common.vintage, value: ({ lot }) => leadingShare(lot?.vintages, locale.format) },
    { heading: common.origin, value: ({ lot }) => leadingShare(lot?.origins, locale.format) },
    volumeColumn(common.volume, ({ volume }) => volume, holdings),
    volumeColumn(common.capacity, ({ vessel }) => vessel.capacity, holdings),
    {
      heading: text.level,
      value: fullnessOf,
      cell: fullnessCell,
      numeric: true,
      exported: inPercent(fullnessOf),
    },
    {
      heading: common.cost,
      value: ({ lot }) =>
        lot && lot.price !== null ? units.priceScale.toShown(lot.price) : undefined,
      format: (price) => locale.format.money(price) + units.priceScale.unit,
      exported: { unit: units.priceScale.unit },
    },
    {
      heading: text.analysedOn,
      value: ({ lot }) => lot?.analysedOn ?? undefined,
      cell: analysedCell,
    },
  ] satisfies Column<HoldingSummary>[]);
</script>

{#snippet colourCell(held: HoldingSummary)}
  <Swatch content={contentOf(held)} />
  {text.contents[contentOf(held)]}
{/snippet}

{#snippet fullnessCell(held: HoldingSummary)}
  <Meter fraction={fullnessOf(held)} />
  <span class="share">{locale.format.percent(fullnessOf(held), 0)}</span>
{/snippet}

{#snippet analysedCell({ lot }: HoldingSummary)}
  <span class="soft">{lot?.analysedOn ? units.date(lot.analysedOn) : '–'}</span>
{/snippet}

<div>
  <Panel title={text.vessels}>
    <DataTable
      label={text.vessels}
      exported
      columns={withoutEmpty(columns, holdings)}
      rows={holdings}
      key={({ vessel }: HoldingSummary) => vessel.id}
      onchoose={({ vessel }: HoldingSummary) => goTo(vesselRoute(vessel.id))}
    />
  </Panel>
</div>

<style>
  div {
    --table-height: max(20rem, 100vh - 20.5rem);
    --text-column-width: 12rem;
    --meter-width: 2.5rem;
  }

  .share {
    display: inline-block;
    width: 2.5rem;
  }
</style>
