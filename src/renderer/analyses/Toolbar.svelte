<!-- @component Chooses the day, the rows and the columns of the grid. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import type { CellAddress } from '../../domain/import/typed/cell-drafts.ts';
  import Button from '../components/Button.svelte';
  import Checkbox from '../components/Checkbox.svelte';
  import DateField from '../components/DateField.svelte';
  import SearchField from '../components/SearchField.svelte';
  import SelectField from '../components/SelectField.svelte';
  import { locale } from '../locale.svelte.ts';
  import AddAnalyte from './AddAnalyte.svelte';
  import type { GridEditor } from './editor.svelte.ts';

  interface Props {
    editor: GridEditor;
    onday: (day: string) => void;
    onshow: (address: CellAddress) => void;
  }

  const { editor, onday, onshow }: Props = $props();
  const text = $derived(locale.texts.analyses);
  /** A day after today is listed if a file has put results on it, so that they can be cleared. */
  const { today, analytes, dates } = $derived(editor.grid);

  /** Ahead of the grid while that loads, so that a date being typed is not put back. */
  let date: string | null = $derived(editor.grid.date);
  let adding = $state(false);
  let added = $state<string>();

  const days = $derived([
    { value: null, label: text.daysWithResults },
    ...dates.map((day) => ({ value: day, label: locale.format.date(day) })),
  ]);

  function choose(day: string | null): void {
    if (!day) return;
    date = day;
    onday(day);
  }

  function closeDialog(analyteId: string | undefined): void {
    adding = false;
    added = analyteId;
  }

  // An analyte of the user's own has no column to go to until the grid has been read again.
  $effect(() => {
    const analyteId = analytes.find(({ id }) => id === added)?.id;
    if (analyteId === undefined) return;
    added = undefined;
    untrack(() => onshow({ vessel: '', ...editor.current, analyteId }));
  });
</script>

<div class="toolbar row wrapping">
  <strong aria-hidden="true">{text.day}</strong>
  <DateField
    label={text.day}
    hideLabel
    latest={{ day: today, problem: text.futureDay }}
    bind:value={() => date, choose}
  />
  {#if dates.length > 0}
    <SelectField
      label={text.daysWithResults}
      hideLabel
      options={days}
      bind:value={() => dates.find((day) => day === date) ?? null, choose}
    />
  {/if}
  <div class="search">
    <SearchField label={text.search} placeholder={text.searchHint} bind:value={editor.search} />
  </div>
  <Checkbox label={text.showEmpty} bind:checked={editor.showEmpty} />
  <Button icon={Plus} onclick={() => (adding = true)}>{text.addAnalyte}</Button>
</div>

{#if adding}<AddAnalyte {analytes} shown={editor.columns} onclose={closeDialog} />{/if}

<style>
  .toolbar {
    gap: var(--space-2) var(--space-3);
  }

  .search {
    margin-left: auto;
  }
</style>
