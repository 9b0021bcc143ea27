<!-- @component What an import would change, what it leaves out and what it assumes. -->
<script lang="ts">
  import { describePlace } from '../../domain/failures/import-place.ts';
  import { describeReason, type Change, type Remark } from '../../domain/import/consequences.ts';
  import type { ImportPreview, Listed } from '../../main/import/preview.ts';
  import DataTable from '../components/DataTable.svelte';
  import Panel from '../components/Panel.svelte';
  import type { Column } from '../components/table.ts';
  import { locale } from '../locale.svelte.ts';
  import { capitalised, changeLabel } from './wording.ts';

  const { preview }: { preview: ImportPreview } = $props();
  const { language, format } = $derived(locale);
  const text = $derived(locale.texts.importReview);

  const changeColumns = $derived.by((): Column<Change>[] => [
    { heading: text.subjects[preview.kind], value: ({ subject }) => subject },
    { heading: text.change, value: ({ effect }) => changeLabel(effect, language) },
  ]);

  const remarkColumns = (heading: string): Column<Remark>[] => [
    {
      heading: text.place,
      value: ({ place }) => capitalised(describePlace(place, locale.language)) || undefined,
    },
    { heading, value: ({ reason }) => capitalised(describeReason(reason, language)) },
  ];
</script>

{#snippet list<Row>(title: string, { items, total }: Listed<Row>, columns: Column<Row>[])}
  {#if total > 0}
    <Panel {title}>
      {#snippet aside()}
        <p class="hint">
          {items.length < total ? text.firstOf(items.length, total) : format.number(total)}
        </p>
      {/snippet}
      <DataTable label={title} {columns} rows={items} />
    </Panel>
  {/if}
{/snippet}

<div class="columns panes align-top">
  {#if preview.ready}{@render list(text.changes, preview.changes, changeColumns)}{/if}
  <div class="stack">
    {@render list(text.skipped, preview.skipped, remarkColumns(text.reason))}
    {#if preview.ready && preview.skipped.total === 0}
      <Panel title={text.skipped}><p class="soft">{text.nothingSkipped}</p></Panel>
    {/if}
    {@render list(text.notes, preview.notes, remarkColumns(text.note))}
  </div>
</div>

<style>
  .columns {
    --table-height: 17rem;
    --text-column-width: 18rem;
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
</style>
