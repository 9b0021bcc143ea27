<script lang="ts">
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import type { SvelteSet } from 'svelte/reactivity';
  import { localDay } from '../../domain/book/days.ts';
  import {
    ORDER_STATUSES,
    type Order,
    type OrderDraft,
    type OrderStatus,
  } from '../../domain/book/orders/order.ts';
  import type { Style } from '../../domain/book/orders/profile.ts';
  import { labelInBrief } from '../../domain/planning/label-words.ts';
  import { isInOrder } from '../../domain/verdict/judge.ts';
  import { units } from '../book/units.ts';
  import Button from '../components/Button.svelte';
  import Checkbox from '../components/Checkbox.svelte';
  import DataTable from '../components/DataTable.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import ExportMenu from '../components/ExportMenu.svelte';
  import Panel from '../components/Panel.svelte';
  import { describeRange } from '../components/ranges.ts';
  import { matcherOf } from '../components/search.ts';
  import SearchField from '../components/SearchField.svelte';
  import SelectField from '../components/SelectField.svelte';
  import type { Column } from '../components/table.ts';
  import { locale } from '../locale.svelte.ts';
  import { goTo, hashOf } from '../navigation/route.ts';
  import { sheetRoute } from '../sheets/routes.ts';
  import VerdictInBrief from '../sheets/VerdictInBrief.svelte';
  import { blankOrder, byUrgency, type Editing, type OrderBook } from './order-book.ts';

  interface Props {
    orderBook: OrderBook;
    /** The ids of the ticked orders. */
    selection: SvelteSet<number>;
    onedit: (editing: Editing<OrderDraft>) => void;
  }

  const { orderBook, selection, onedit }: Props = $props();
  const { orders: text, common } = $derived(locale.texts);
  const today = localDay(new Date());

  let search = $state('');
  let status = $state<OrderStatus | null>(null);
  const statuses = $derived([
    { value: null, label: text.anyStatus },
    ...ORDER_STATUSES.map((value) => ({ value, label: text.statuses[value] })),
  ]);

  const styleOf = ({ styleId }: Order): Style | undefined =>
    orderBook.styles.find(({ id }) => id === styleId);

  function colourOf(order: Order): string | undefined {
    const colour = order.colour ?? styleOf(order)?.colour;
    return colour ? text.colours[colour] : undefined;
  }

  function statusOf({ id, status }: Order): string {
    const sheet = status === 'open' ? orderBook.sheets[id] : undefined;
    return sheet ? locale.texts.sheets.onSheet(sheet) : text.statuses[status];
  }

  function wordsIn(order: Order): string {
    const { reference, customer, note, claims } = order;
    const wine = [colourOf(order), styleOf(order)?.name, labelInBrief(claims)];
    return [reference, customer, note, ...wine].join(' ');
  }

  const matches = $derived(matcherOf(search));
  const rows = $derived(
    byUrgency(orderBook.orders).filter(
      (order) => (status ?? order.status) === order.status && matches(wordsIn(order)),
    ),
  );

  const columns = $derived.by((): Column<Order>[] => [
    { heading: text.reference, value: (order) => order.reference, cell: referenceCell },
    { heading: text.customer, value: (order) => order.customer || undefined },
    { heading: text.dueDate, value: (order) => order.dueDate ?? undefined, cell: dueCell },
    { heading: common.status, value: statusOf, cell: statusCell },
    {
      heading: common.volume,
      value: ({ volume }) => volume.desired ?? volume.min ?? volume.max ?? undefined,
      figure: volumeCell,
    },
    {
      heading: text.maxPrice,
      value: (order) => order.maxPrice ?? undefined,
      format: (price) => units.price(price),
    },
    { heading: common.colour, value: colourOf },
    { heading: text.style, value: (order) => styleOf(order)?.name },
    { heading: text.label, value: (order) => labelInBrief(order.claims) },
  ]);
</script>

{#snippet referenceCell({ id, reference }: Order)}
  <div class="reference row">
    <!-- A tick must not open the order, as a click elsewhere on its row does. -->
    <div role="presentation" onclick={(event) => event.stopPropagation()}>
      <Checkbox
        label={text.select(reference)}
        hideLabel
        bind:checked={
          () => selection.has(id), (ticked) => (ticked ? selection.add(id) : selection.delete(id))
        }
      />
    </div>
    <span class="truncate" title={reference}>{reference}</span>
  </div>
{/snippet}

{#snippet dueCell({ dueDate, status }: Order)}
  <span class:soft={!dueDate}>{dueDate ? units.date(dueDate) : '–'}</span>
  {#if dueDate && dueDate < today && status === 'open'}<div class="hint ink-caution">
      {text.late}
    </div>{/if}
{/snippet}

{#snippet statusCell(order: Order)}
  {@const { sheet, sent = 0, verdict } = orderBook.wines[order.id] ?? {}}
  {statusOf(order)}
  {#if sent > 0}
    <span class="hint">{locale.texts.sheetVerdict.goneSoFar(units.volume(sent))}</span>
  {/if}
  {#if sheet && verdict && !isInOrder(verdict)}
    <div class="small" style:--caution-indent="0">
      <a href={hashOf(sheetRoute(sheet))} onclick={(event) => event.stopPropagation()}>
        <VerdictInBrief verdicts={[{ ...verdict, reference: order.reference }]} />
      </a>
    </div>
  {/if}
{/snippet}

{#snippet volumeCell({ volume }: Order)}
  {@const range = describeRange(volume, (amount) => units.volume(amount), locale.language)}
  {#if volume.desired === null}
    {range}
  {:else}
    {units.volume(volume.desired)}
    <div class="hint">{range}</div>
  {/if}
{/snippet}

{#if orderBook.orders.length === 0}
  <EmptyState icon={ClipboardList} title={text.noOrders} advice={text.noOrdersAdvice}>
    <Button variant="primary" onclick={() => onedit({ draft: blankOrder() })}>
      {text.firstOrder}
    </Button>
    <Button onclick={() => goTo({ screen: 'import', parameter: 'orders' })}>
      {text.importOrders}
    </Button>
  </EmptyState>
{:else}
  <div style:--text-column-width="10.5rem">
    <Panel title={text.shown(rows.length)}>
      {#snippet aside()}
        <div class="tools row">
          {#if selection.size > 0}
            <Button variant="quiet" onclick={() => selection.clear()}>{text.clearSelection}</Button>
          {/if}
          <SearchField label={text.search} placeholder={text.searchable} bind:value={search} />
          <SelectField label={common.status} hideLabel options={statuses} bind:value={status} />
          <ExportMenu table="orders" />
        </div>
      {/snippet}
      <DataTable
        label={text.screenName}
        {columns}
        {rows}
        key="id"
        onchoose={({ id, ...draft }: Order) => onedit({ id, draft })}
        maxHeight="max(20rem, 100vh - 15rem)"
      />
      {#if rows.length === 0}<p class="soft" role="status">{text.noMatch}</p>{/if}
    </Panel>
  </div>
{/if}

<style>
  .tools {
    margin-bottom: var(--space-1);
  }

  .reference {
    max-width: 10.5rem;
  }

  p {
    padding: var(--space-4);
    text-align: center;
  }
</style>
