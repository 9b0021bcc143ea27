<!-- @component The page on which one day's results are typed, pasted and saved. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import FileUp from '@lucide/svelte/icons/file-up';
  import SearchX from '@lucide/svelte/icons/search-x';
  import { tick } from 'svelte';
  import type { AnalysesGrid } from '../../domain/book/views/analyses-grid.ts';
  import type { Failure } from '../../domain/failures/failure.ts';
  import type { CellAddress } from '../../domain/import/typed/cell-drafts.ts';
  import type { ImportPreview } from '../../main/import/preview.ts';
  import Button from '../components/Button.svelte';
  import ConfirmDialog from '../components/ConfirmDialog.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import ExportMenu from '../components/ExportMenu.svelte';
  import FailureNotice from '../components/FailureNotice.svelte';
  import Page from '../components/Page.svelte';
  import Imported from '../import/Imported.svelte';
  import ImportReview from '../import/ImportReview.svelte';
  import { Review } from '../import/review.svelte.ts';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import CellBar from './CellBar.svelte';
  import { GridEditor } from './editor.svelte.ts';
  import Legend from './Legend.svelte';
  import LevelGrid from './LevelGrid.svelte';
  import OtherDays from './OtherDays.svelte';
  import PasteNotice from './PasteNotice.svelte';
  import { Pasting } from './pasting.svelte.ts';
  import Toolbar from './Toolbar.svelte';

  const { grid, onday }: { grid: AnalysesGrid; onday: (day: string) => void } = $props();
  const { analyses: text, common } = $derived(locale.texts);
  const editor = new GridEditor(() => grid);
  const pastedTable = $derived(locale.texts.pasting.pastedTable);
  const pasting = new Pasting(editor, (pasted) => {
    review = new Review('analyses', { name: pastedTable, text: pasted });
  });
  const noteId = $props.id();

  let levelGrid = $state<{ focus(): void }>();
  let saving = $state(false);
  let discarding = $state(false);
  let review = $state.raw<Review>();
  let failure = $state.raw<Failure>();
  let imported = $state.raw<ImportPreview>();
  let savedCells = $state(0);

  const accepted = $derived(editor.check.accepted.length);

  // What is said of a paste holds for the day that it was made on.
  const date = $derived(grid.date);
  $effect(() => {
    if (date) pasting.outcome = undefined;
  });

  async function save(): Promise<void> {
    if (saving) return;
    if (accepted === 0) {
      const [first] = editor.check.refused.values();
      return first && show(first.draft);
    }
    saving = true;
    const answer = await editor.save();
    saving = false;
    failure = answer.ok ? undefined : answer.failure;
    savedCells = answer.ok ? answer.value : 0;
    if (answer.ok) pasting.outcome = undefined;
    levelGrid?.focus();
  }

  function discard(): undefined {
    editor.drop(editor.drafts.values());
    savedCells = 0;
    pasting.outcome = undefined;
  }

  async function show(address: CellAddress): Promise<void> {
    editor.pointAt(address);
    await tick();
    levelGrid?.focus();
  }

  function paste(pasted: string): void {
    imported = undefined;
    void pasting.take(pasted);
  }

  /** Fields keep their own paste. Anywhere else on the page, it goes to the grid. */
  function pasteOnPage(event: ClipboardEvent): void {
    if (review || (event.target instanceof Element && event.target.closest('input, dialog')))
      return;
    paste(event.clipboardData?.getData('text/plain') ?? '');
    levelGrid?.focus();
  }

  function saveOnShortcut(event: KeyboardEvent): void {
    if (review || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 's') return;
    event.preventDefault();
    void save();
  }
</script>

<svelte:window onpaste={pasteOnPage} onkeydown={saveOnShortcut} />

{#if review}
  <ImportReview
    {review}
    day={grid.date}
    onimported={(outcome: ImportPreview) => ([imported, review] = [outcome, undefined])}
    oncancel={() => (review = undefined)}
  />
{:else}
  <Page title={text.screenName} subtitle={text.subtitle(grid.date)}>
    {#snippet actions()}
      <p class="saved row gap-1" role="status">
        {#if savedCells > 0 && accepted === 0}<Check size={15} />{text.saved(savedCells)}{/if}
      </p>
      <Button icon={FileUp} onclick={() => goTo({ screen: 'import', parameter: 'analyses' })}>
        {text.importFile}
      </Button>
      <ExportMenu table="analyses" />
      <Button disabled={editor.drafts.size === 0} onclick={() => (discarding = true)}>
        {common.discard}
      </Button>
      <Button
        variant="primary"
        disabled={editor.drafts.size === 0}
        aria-busy={saving}
        onclick={save}
      >
        {text.save(accepted)}
      </Button>
    {/snippet}

    <div class="day column gap-3">
      <FailureNotice title={text.notSaved} {failure} ondismiss={() => (failure = undefined)} />
      <PasteNotice {pasting} analytes={grid.analytes} ondone={() => levelGrid?.focus()} />
      {#if imported}
        <Imported name={pastedTable} outcome={imported} ondismiss={() => (imported = undefined)} />
      {/if}
      <OtherDays {grid} {onday} />
      <Toolbar {editor} {onday} onshow={show} />
      {#if editor.lines.length > 0}
        <div class="frame column card">
          <CellBar {editor} {noteId} onshow={show} />
          <LevelGrid {editor} {noteId} onpaste={paste} bind:this={levelGrid} />
        </div>
        <Legend strayResults={grid.strayResults} />
      {:else}
        <EmptyState
          icon={SearchX}
          title={text.noRows}
          advice={editor.search ? text.noMatchAdvice : text.allEmptyAdvice}
        />
      {/if}
    </div>
  </Page>
{/if}

<ConfirmDialog
  bind:open={discarding}
  title={text.discardTitle}
  confirmLabel={common.discard}
  onconfirm={discard}
  onclose={() => levelGrid?.focus()}
>
  {text.discardAdvice(editor.drafts.size, grid.date)}
</ConfirmDialog>

<style>
  .day {
    max-height: max(24rem, 100cqh - var(--header-height) - var(--space-5));
  }

  .frame {
    min-height: 9rem;
    overflow: hidden;
  }

  .saved {
    margin-right: var(--space-2);
    color: var(--good);
    white-space: nowrap;
  }
</style>
