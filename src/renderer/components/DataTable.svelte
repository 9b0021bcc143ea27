<script lang="ts" generics="Row">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { locale } from '../locale.svelte.ts';
  import Button from './Button.svelte';
  import ExportMenu from './ExportMenu.svelte';
  import { indexAfterKey } from './keys.ts';
  import { exportOf, sortRows, type Column, type SortDirection } from './table.ts';

  interface Props {
    label: string;
    /** The first column names the row. */
    columns: readonly Column<Row>[];
    rows: readonly Row[];
    /** What tells rows apart: a field, or a function. By default, their place in `rows`. */
    key?: keyof Row | ((row: Row) => string | number);
    /** Called on a click or Enter. With it, the arrow keys move through the rows. */
    onchoose?: (row: Row) => void;
    isChosen?: (row: Row) => boolean;
    /** Offers the table as a file, named by this or by its label, from its panel's title line. */
    exported?: string | boolean;
    /** In CSS. A longer table scrolls. */
    maxHeight?: string;
  }

  const ROWS_AT_A_TIME = 250;

  const { label, columns, rows, key, onchoose, isChosen, exported, maxHeight }: Props = $props();
  const text = $derived(locale.texts.components);

  let order = $state<{ column: number; direction: SortDirection }>();
  let rowLimit = $state(ROWS_AT_A_TIME);
  let lastFocused = $state(0);
  let body = $state<HTMLTableSectionElement>();

  const sorted = $derived.by(() => {
    const column = order && columns[order.column];
    if (!order || !column) return rows;
    return sortRows(rows, column.value, order.direction, locale.language);
  });
  const shown = $derived(sorted.slice(0, rowLimit));
  const tabStop = $derived(Math.min(lastFocused, shown.length - 1));

  const isNumeric = ({ numeric, figure, format }: Column<Row>): boolean =>
    numeric ?? (figure ?? format) !== undefined;

  function keyOf(row: Row): unknown {
    if (key === undefined) return rows.indexOf(row);
    return typeof key === 'function' ? key(row) : row[key];
  }

  /** Ascending, descending, then back to the order given. */
  function sortBy(column: number): void {
    if (order?.column !== column) order = { column, direction: 'ascending' };
    else order = order.direction === 'ascending' ? { column, direction: 'descending' } : undefined;
  }

  function handleKey(event: KeyboardEvent, row: Row, index: number): void {
    if (event.target !== event.currentTarget) return;
    const next = indexAfterKey(event.key, index, shown.length, 'vertical');
    if (next !== undefined) body?.rows[next]?.focus();
    else if (event.key === 'Enter' || event.key === ' ') onchoose?.(row);
    else return;
    event.preventDefault();
  }
</script>

{#snippet content(column: Column<Row>, row: Row, position: number)}
  {@const value = column.value(row)}
  {@const cell = column.cell ?? column.figure}
  {#if cell}
    {@render cell(row, position)}
  {:else if value === undefined}
    <span class="soft">–</span>
  {:else if typeof value === 'number' && column.format}
    {column.format(value)}
  {:else}
    <span class="text">{value}</span>
  {/if}
{/snippet}

{#if exported}
  <div class="export">
    <ExportMenu
      compact
      label={locale.texts.exporting.exportNamed(label)}
      table={() => exportOf(exported === true ? label : exported, columns, sorted)}
    />
  </div>
{/if}
<div class="table-scroller" style:max-height={maxHeight}>
  <table aria-label={label} class:fixed={columns.some(({ width }) => width)}>
    <thead>
      <tr>
        {#each columns as column, index (index)}
          {@const direction = order?.column === index ? order.direction : undefined}
          {@const Arrow = direction === 'descending' ? ArrowDown : ArrowUp}
          <th
            scope="col"
            class:numeric={isNumeric(column)}
            style:width={column.width}
            aria-sort={direction}
          >
            <button onclick={() => sortBy(index)}>
              <span class="text">
                {column.heading}
                {#if column.unit}<span class="unit">{column.unit}</span>{/if}
              </span>
              <span class="arrow"><Arrow size={11} /></span>
            </button>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody bind:this={body}>
      {#each shown as row, index (keyOf(row))}
        <tr
          tabindex={onchoose && (index === tabStop ? 0 : -1)}
          aria-current={isChosen?.(row) ? true : undefined}
          onfocus={() => (lastFocused = index)}
          onclick={() => onchoose?.(row)}
          onkeydown={(event) => handleKey(event, row, index)}
        >
          {#each columns as column, position (position)}
            {#if position === 0}
              <th scope="row">{@render content(column, row, position)}</th>
            {:else}
              <td class:numeric={isNumeric(column)}>{@render content(column, row, position)}</td>
            {/if}
          {/each}
        </tr>
      {/each}
    </tbody>
    {#if columns.some((column) => column.total)}
      <tfoot>
        <tr>
          {#each columns as column, position (position)}
            <td class:numeric={isNumeric(column)}>{position === 0 ? text.total : column.total}</td>
          {/each}
        </tr>
      </tfoot>
    {/if}
  </table>
</div>
{#if rows.length > rowLimit}
  <Button variant="quiet" onclick={() => (rowLimit += ROWS_AT_A_TIME)}>
    {text.showMore(rows.length - rowLimit)}
  </Button>
{/if}

<style>
  .export {
    display: flex;
    align-items: end;
    justify-content: end;
    height: 0;
    margin-right: calc(-1 * var(--space-2));
  }

  .table-scroller {
    max-height: var(--table-height, none);
    scroll-padding-block: 2rem;
  }

  table {
    width: var(--table-width, 100%);
  }

  .fixed {
    table-layout: fixed;
  }

  th,
  td {
    padding: var(--cell-padding, 0.3rem var(--space-3));
    border-bottom: var(--border);
    background: var(--surface);
    white-space: nowrap;
  }

  tr > :first-child {
    position: sticky;
    left: 0;
    z-index: 1;
    padding-left: var(--space-1);
  }

  tr > :last-child {
    padding-right: var(--space-1);
  }

  .numeric {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }

  .numeric + :not(.numeric) {
    padding-left: var(--space-5);
  }

  /* Long names wrap here, and do not push the figures out of sight. */
  .text {
    display: inline-block;
    width: max-content;
    max-width: var(--text-column-width, 24rem);
    overflow-wrap: anywhere;
    white-space: normal;
  }

  thead th {
    border-color: var(--line-strong);
    color: var(--ink-soft);
    font-size: var(--text-small);
    font-weight: var(--weight-medium);
    vertical-align: top;
  }

  thead button {
    position: relative;
    font-variant-numeric: normal;
  }

  .unit {
    display: block;
    font-weight: normal;
  }

  .arrow {
    position: absolute;
    top: 0.1em;
    left: 100%;
    visibility: hidden;
  }

  .numeric .arrow {
    right: 100%;
    left: auto;
  }

  [aria-sort] .arrow,
  button:is(:hover, :focus-visible) .arrow {
    visibility: visible;
  }

  thead th[aria-sort] {
    color: var(--accent);
  }

  tbody th {
    font-weight: var(--weight-medium);
  }

  tbody tr:hover > * {
    background: var(--paper);
  }

  tbody tr[tabindex] {
    outline-offset: -2px;
    cursor: pointer;
  }

  tbody tr[aria-current] > * {
    background: var(--accent-wash);
    font-weight: var(--weight-bold);
  }

  tbody:last-child tr:last-child > *,
  tfoot td {
    border-bottom: 0;
  }

  tfoot {
    position: sticky;
    bottom: 0;
    z-index: 2;
    box-shadow: 0 -1px var(--line-strong);
    font-weight: var(--weight-bold);
  }
</style>
