<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { SvelteSet } from 'svelte/reactivity';
  import type { OrderDraft } from '../../domain/book/orders/order.ts';
  import type { StyleDraft } from '../../domain/book/orders/profile.ts';
  import { liveQuery } from '../book/live-query.svelte.ts';
  import Loaded from '../book/Loaded.svelte';
  import Button from '../components/Button.svelte';
  import Page from '../components/Page.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import PlanOrdersButton from '../plan/PlanOrdersButton.svelte';
  import OrderEditor from './editor/OrderEditor.svelte';
  import StyleEditor from './editor/StyleEditor.svelte';
  import { blankOrder, blankStyle, type Editing, type OrderBook } from './order-book.ts';
  import OrderTable from './OrderTable.svelte';
  import StyleTable from './StyleTable.svelte';

  const { parameter }: { parameter?: string } = $props();
  const text = $derived(locale.texts.orders);
  const query = liveQuery('orders.list');
  const orders = $derived(query.value?.orders ?? []);
  const openCount = $derived(orders.filter(({ status }) => status === 'open').length);
  const tabs = $derived([
    { id: 'orders', label: text.screenName, detail: locale.format.number(orders.length) },
    {
      id: 'styles',
      label: text.styles,
      detail: locale.format.number(query.value?.styles.length ?? 0),
    },
  ]);

  const selection = new SvelteSet<number>();
  const orderIds = $derived(orders.map(({ id }) => id).filter((id) => selection.has(id)));
  // The book may give a deleted order's number to the next one.
  $effect(() => {
    for (const id of selection) if (!orderIds.includes(id)) selection.delete(id);
  });

  let order = $state.raw<Editing<OrderDraft>>();
  let style = $state.raw<Editing<StyleDraft>>();
  /** The editors stay, with their input, even if the book cannot be read for a moment. */
  let editedBook = $state.raw<OrderBook>();
  $effect(() => {
    if (query.value) editedBook = query.value;
  });

  function editOrder(editing?: Editing<OrderDraft>): void {
    order = editing;
  }

  function editStyle(editing?: Editing<StyleDraft>): void {
    style = editing;
  }
</script>

<Page title={text.screenName} subtitle={query.value && text.openCount(openCount)}>
  {#snippet actions()}
    {#if query.value}
      {#if parameter === 'styles'}
        <Button icon={Plus} onclick={() => editStyle({ draft: blankStyle() })}>
          {text.newStyle}
        </Button>
      {:else}
        <Button icon={Plus} onclick={() => editOrder({ draft: blankOrder() })}>
          {text.newOrder}
        </Button>
      {/if}
      {#if openCount + orderIds.length > 0}<PlanOrdersButton {orderIds} />{/if}
    {/if}
  {/snippet}
  <Loaded {query}>
    {#snippet children(orderBook)}
      <Tabs
        label={text.views}
        {tabs}
        bind:selected={() => parameter, (tab) => goTo({ screen: 'orders', parameter: tab })}
      >
        {#snippet children({ id })}
          {#if id === 'orders'}
            <OrderTable {orderBook} {selection} onedit={editOrder} />
          {:else}
            <StyleTable {orderBook} onedit={editStyle} />
          {/if}
        {/snippet}
      </Tabs>
    {/snippet}
  </Loaded>
</Page>

{#if editedBook}
  {#key order}
    {#if order}
      <OrderEditor orderBook={editedBook} editing={order} onnext={editOrder} />
    {/if}
  {/key}
  {#key style}
    {#if style}
      <StyleEditor orderBook={editedBook} editing={style} onnext={editStyle} />
    {/if}
  {/key}
{/if}
