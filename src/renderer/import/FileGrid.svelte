<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import type { RoleOption } from '../../domain/import/role-options.ts';
  import type { TablePreview } from '../../main/import/preview.ts';
  import { locale } from '../locale.svelte.ts';
  import ColumnMeaning from './ColumnMeaning.svelte';
  import type { Decision } from './decisions.ts';

  interface Props {
    label: string;
    table: TablePreview;
    roles: readonly RoleOption[];
    ondecide: (decision: Decision) => void;
  }

  const { label, table, roles, ondecide }: Props = $props();
  const text = $derived(locale.texts.importReview);
</script>

{#snippet trouble()}<CircleAlert size={13} role="img" aria-label={text.troubled} />{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<div class="table-scroller" tabindex="0">
  <table aria-label={label}>
    <thead>
      <tr>
        <th scope="col" class="line hint">{text.line}</th>
        {#each table.columns as column (column.heading)}
          <th scope="col">
            <ColumnMeaning {column} neighbours={table.columns} {roles} {ondecide} />
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each table.shownRows as { line, cells, skipped, troubled }, index (index)}
        <tr>
          <th scope="row" class="line figures hint" class:troubled={troubled.includes(null)}>
            {#if troubled.includes(null)}
              {@render trouble()}
            {:else if skipped}
              <Ban size={12} role="img" aria-label={text.skippedRow} />
            {/if}
            {line}
          </th>
          {#each table.columns as { heading, role }, position (heading)}
            <td
              class:unread={skipped || role === 'ignore'}
              class:troubled={troubled.includes(heading)}
            >
              {#if troubled.includes(heading)}{@render trouble()}{/if}
              {cells[position]}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .table-scroller {
    max-height: 19rem;
    scroll-padding-left: 3rem;
  }

  table {
    width: max-content;
  }

  th,
  td {
    padding: var(--space-1);
    border-bottom: var(--border);
    background: var(--surface);
  }

  td {
    max-width: 15rem;
    padding: 3px var(--space-2) 3px var(--space-3);
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  tbody :global(svg) {
    vertical-align: -2px;
  }

  thead th {
    border-color: var(--line-strong);
    vertical-align: top;
  }

  .line {
    position: sticky;
    left: 0;
    padding-right: var(--space-2);
    text-align: right;
    white-space: nowrap;
  }

  .unread {
    color: var(--ink-soft);
    text-decoration: line-through var(--line-strong);
  }

  .troubled {
    background: var(--caution-wash);
    color: var(--caution);
    font-weight: var(--weight-medium);
  }
</style>
