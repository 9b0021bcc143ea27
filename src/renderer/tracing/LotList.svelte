<!-- @component Every lot, present or gone, latest first. -->
<script lang="ts">
  import Route from '@lucide/svelte/icons/route';
  import SearchX from '@lucide/svelte/icons/search-x';
  import type { ListedLot } from '../../domain/tracing/lot-views.ts';
  import { liveQuery } from '../book/live-query.svelte.ts';
  import Loaded from '../book/Loaded.svelte';
  import { volumeColumn } from '../book/volume-column.ts';
  import Swatch from '../cellar/Swatch.svelte';
  import Button from '../components/Button.svelte';
  import Checkbox from '../components/Checkbox.svelte';
  import DataTable from '../components/DataTable.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Panel from '../components/Panel.svelte';
  import { matcherOf } from '../components/search.ts';
  import SearchField from '../components/SearchField.svelte';
  import type { Column } from '../components/table.ts';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import { lotRoute } from '../navigation/routes.ts';
  import { dayColumn } from './columns.ts';

  let { filter = $bindable() }: { filter: { search: string; presentOnly: boolean } } = $props();
  const text = $derived(locale.texts.tracing);
  const { cellar: names, common } = $derived(locale.texts);
  const query = liveQuery('lots.list');

  const colourOf = ({ colour }: ListedLot): string => names.contents[colour ?? 'unknown'];

  const shown = $derived.by(() => {
    const matches = matcherOf(filter.search);
    return (query.value ?? []).filter((lot) => {
      const { name, formerNames, vessel, orders, since, until } = lot;
      if (filter.presentOnly && until !== null) return false;
      return matches(
        [name, ...formerNames, vessel, colourOf(lot), ...orders, since, until].join(' '),
      );
    });
  });

  const columns = $derived([
    { heading: common.lot, value: ({ name }) => name ?? names.unnamedLot, cell: nameCell },
    { heading: common.vessel, value: ({ vessel }) => vessel },
    { heading: common.colour, value: colourOf, cell: colourCell },
    dayColumn(text.since, ({ since }) => since),
    dayColumn(text.until, ({ until }) => until),
    { heading: text.orders, value: ({ orders }) => orders.join(', ') || undefined },
    volumeColumn(text.filled, ({ filled }) => filled),
    volumeColumn(text.left, ({ left }) => left || undefined, shown),
  ] satisfies Column<ListedLot>[]);
</script>

{#snippet nameCell({ name, formerNames }: ListedLot)}
  {name ?? names.unnamedLot}
  {#if formerNames.length > 0}<span class="hint">{text.formerly(formerNames)}</span>{/if}
{/snippet}

{#snippet colourCell(lot: ListedLot)}
  <Swatch content={lot.colour ?? 'unknown'} />
  {colourOf(lot)}
{/snippet}

<Loaded {query}>
  {#snippet children(lots: ListedLot[])}
    {#if lots.length === 0}
      <EmptyState icon={Route} title={text.noLots} advice={text.noLotsAdvice}>
        <Button variant="primary" onclick={() => goTo({ screen: 'cellar' })}>
          {text.toCellar}
        </Button>
      </EmptyState>
    {:else}
      <div class="stack">
        <div class="row gap-4">
          <SearchField
            label={text.search}
            placeholder={text.searchExamples}
            bind:value={filter.search}
          />
          <Checkbox label={text.presentOnly} bind:checked={filter.presentOnly} />
        </div>
        {#if shown.length === 0}
          <EmptyState icon={SearchX} title={text.noMatch} advice={text.noMatchAdvice} />
        {:else}
          <Panel title={text.lots}>
            <DataTable
              label={text.lots}
              exported
              {columns}
              rows={shown}
              key="id"
              onchoose={({ id }: ListedLot) => goTo(lotRoute(id))}
              maxHeight="max(20rem, 100vh - 17.5rem)"
            />
          </Panel>
        {/if}
      </div>
    {/if}
  {/snippet}
</Loaded>
