<!-- @component Each table that was found in a file, under what its columns are taken for. -->
<script lang="ts">
  import { analyteRole } from '../../domain/import/fields.ts';
  import type { ImportPreview } from '../../main/import/preview.ts';
  import Button from '../components/Button.svelte';
  import Panel from '../components/Panel.svelte';
  import { locale } from '../locale.svelte.ts';
  import ColumnMeaning from './ColumnMeaning.svelte';
  import type { Decision } from './decisions.ts';
  import FileGrid from './FileGrid.svelte';

  const TABLES_AT_A_TIME = 4;

  const { preview, ondecide }: { preview: ImportPreview; ondecide: (decision: Decision) => void } =
    $props();
  const text = $derived(locale.texts.importReview);
  const { tables, roles } = $derived(preview);
  const isAlone = $derived(tables.length === 1 && preview.sheets.length <= 1);
  const analyteRoles = $derived(roles.filter(({ role }) => role === 'ignore' || analyteRole(role)));

  let tableLimit = $state(TABLES_AT_A_TIME);
</script>

{#each tables.slice(0, tableLimit) as table, index (index)}
  {@const title = isAlone ? text.understood : text.tableAt(table.sheet, table.line)}
  <Panel {title}>
    {#snippet aside()}<p class="hint">
        {text.rowsShown(table.shownRows.length, table.rows)}
      </p>{/snippet}
    <FileGrid label={title} {table} {roles} {ondecide} />
    {#if table.analytes.length > 0}
      <h3>{text.namedAnalytes}</h3>
      <ul class="panes" style:grid-template-columns="repeat(auto-fill, minmax(11rem, 1fr))">
        {#each table.analytes as column (column.heading)}
          <li><ColumnMeaning {column} neighbours={[]} roles={analyteRoles} {ondecide} /></li>
        {/each}
      </ul>
    {/if}
  </Panel>
{/each}
{#if tables.length > tableLimit}
  <Button variant="quiet" onclick={() => (tableLimit += TABLES_AT_A_TIME)}>
    {text.moreTables(tables.length - tableLimit)}
  </Button>
{/if}

<style>
  h3 {
    margin: var(--space-4) 0 var(--space-2);
  }
</style>
