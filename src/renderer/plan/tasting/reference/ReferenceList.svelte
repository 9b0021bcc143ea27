<script lang="ts">
  import type { ReferenceWine } from '../../../../domain/tasting/references.ts';
  import DataTable from '../../../components/DataTable.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { matcherOf } from '../../../components/search.ts';
  import SearchField from '../../../components/SearchField.svelte';
  import { withoutEmpty, type Column } from '../../../components/table.ts';
  import { locale } from '../../../locale.svelte.ts';
  import SourceName from '../SourceName.svelte';

  interface Props {
    references: readonly ReferenceWine[];
    chosen: ReferenceWine | undefined;
  }

  let { references, chosen = $bindable() }: Props = $props();
  const { reference: text, common } = $derived(locale.texts);

  let search = $state('');
  let kind = $state<ReferenceWine['kind'] | null>(null);

  const dayOf = ({ date }: ReferenceWine): string => (date ? locale.format.date(date) : '');
  const kinds = $derived(new Set(references.map((reference) => reference.kind)));
  const positions = $derived(new Map(references.map((reference, index) => [reference, index])));
  const rows = $derived.by(() => {
    const matches = matcherOf(search);
    return references.filter(
      (row) =>
        (kind ?? row.kind) === row.kind &&
        (search === '' || matches([row.name, row.lot, row.date, dayOf(row)].join(' '))),
    );
  });

  /** By what it is, since the list is made anew whenever the book or the plan changes. */
  const isChosen = (row: ReferenceWine): boolean =>
    (['kind', 'name', 'lot', 'date'] as const).every((field) => row[field] === chosen?.[field]);

  const columns = $derived.by(() => {
    const all: Column<ReferenceWine>[] = [
      { heading: common.wine, value: (row) => row.name, cell: nameCell },
      {
        heading: text.kind,
        value: (row) => text.kinds[row.kind],
        cell: kindCell,
        width: '8.75rem',
      },
      {
        heading: common.date,
        value: (row) => row.date ?? undefined,
        figure: dateCell,
        width: '6.75rem',
      },
    ];
    return withoutEmpty(all, references);
  });
</script>

{#snippet nameCell({ kind, name, lot }: ReferenceWine)}
  {#if kind === 'tank'}
    <SourceName id={name} />
  {:else}
    <div class="truncate" title={[name, lot].filter(Boolean).join(' · ')}>
      {name}
      {#if lot}<span class="hint beside-name">{lot}</span>{/if}
    </div>
  {/if}
{/snippet}

{#snippet kindCell(row: ReferenceWine)}<span class="hint">{text.kinds[row.kind]}</span>{/snippet}

{#snippet dateCell(row: ReferenceWine)}<span class="hint">{dayOf(row)}</span>{/snippet}

<Panel title={text.references}>
  <div class="filters strip spread">
    <SearchField label={text.search} placeholder={text.searchPrompt} bind:value={search} />
    <select aria-label={text.kind} bind:value={kind}>
      <option value={null}>{text.allKinds}</option>
      {#each kinds as value (value)}<option {value}>{text.kinds[value]}</option>{/each}
    </select>
  </div>
  {#if rows.length > 0}
    <DataTable
      label={text.references}
      {columns}
      {rows}
      key={(row: ReferenceWine) => positions.get(row) ?? 0}
      onchoose={(row: ReferenceWine) => (chosen = row)}
      {isChosen}
      maxHeight="max(14rem, 100vh - 22rem)"
    />
  {:else}
    <p class="soft">{text.noMatch}</p>
  {/if}
</Panel>

<style>
  .filters {
    margin-bottom: var(--space-2);
  }
</style>
