<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { RowOrder } from './layout.ts';

  interface Props {
    name: string;
    unit?: string;
    analyteId: RowOrder['analyteId'];
    order: RowOrder;
  }

  let { name, unit, analyteId, order = $bindable() }: Props = $props();
  const direction = $derived(order.analyteId === analyteId ? order.direction : undefined);
  const Arrow = $derived(direction === 'descending' ? ArrowDown : ArrowUp);

  function sort(): void {
    order = { analyteId, direction: direction === 'ascending' ? 'descending' : 'ascending' };
  }
</script>

<th class="hint" scope="col" aria-sort={direction}>
  <button title={name} onclick={sort}>
    <span class="name clamped">{name}</span>
    <span class="unit truncate">
      {#if direction}<Arrow size={11} />{/if}
      {unit}
    </span>
  </button>
</th>

<style>
  th {
    padding: 0;
    border-right: var(--border);
    border-bottom: 1px solid var(--line-strong);
    background: var(--surface);
    line-height: 1.25;
    text-align: right;
  }

  th:first-child {
    position: sticky;
    left: 0;
    padding-left: var(--space-2);
    border-right-color: var(--line-strong);
    text-align: left;
  }

  button {
    display: grid;
    grid-template: 1fr 1.25em / minmax(0, 1fr);
    align-items: end;
    width: 100%;
    height: 100%;
    padding: var(--space-1) var(--space-2);
    outline-offset: -2px;
  }

  button:hover {
    color: var(--accent);
  }

  .name {
    color: var(--ink);
    font-weight: var(--weight-medium);
  }
</style>
