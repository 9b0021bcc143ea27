<script lang="ts">
  import Wine from '@lucide/svelte/icons/wine';
  import type { Style, StyleDraft } from '../../domain/book/orders/profile.ts';
  import { units } from '../book/units.ts';
  import Button from '../components/Button.svelte';
  import DataTable from '../components/DataTable.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Panel from '../components/Panel.svelte';
  import type { Column } from '../components/table.ts';
  import { locale } from '../locale.svelte.ts';
  import { blankStyle, type Editing, type OrderBook } from './order-book.ts';

  interface Props {
    orderBook: OrderBook;
    onedit: (editing: Editing<StyleDraft>) => void;
  }

  const { orderBook, onedit }: Props = $props();
  const { orders: text, common } = $derived(locale.texts);

  function analytesOf({ profile }: Style): string | undefined {
    const named = orderBook.analytes.filter(({ id }) =>
      profile.specs.some(({ analyteId }) => analyteId === id),
    );
    return named.map((analyte) => units.analyteName(analyte)).join(', ') || undefined;
  }

  const columns = $derived.by((): Column<Style>[] => [
    { heading: common.name, value: ({ name }) => name },
    { heading: common.colour, value: ({ colour }) => (colour ? text.colours[colour] : undefined) },
    { heading: common.profile, value: analytesOf },
    {
      heading: text.screenName,
      value: ({ id }) => orderBook.orders.filter(({ styleId }) => styleId === id).length,
      format: (count) => locale.format.number(count),
    },
    { heading: common.note, value: ({ note }) => note || undefined },
  ]);
</script>

{#if orderBook.styles.length === 0}
  <EmptyState icon={Wine} title={text.noStyles} advice={text.noStylesAdvice}>
    <Button onclick={() => onedit({ draft: blankStyle() })}>{text.firstStyle}</Button>
  </EmptyState>
{:else}
  <Panel title={text.styles}>
    <DataTable
      label={text.styles}
      exported
      {columns}
      rows={orderBook.styles}
      key="id"
      onchoose={({ id, ...draft }: Style) => onedit({ id, draft })}
    />
  </Panel>
{/if}
