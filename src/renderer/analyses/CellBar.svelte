<!-- @component Above the grid: what is known of the cursor's cell, and why a cell is refused. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { compareCodes } from '../../domain/book/names.ts';
  import {
    isQuestion,
    keyOf,
    type CellAddress,
    type RefusedDraft,
  } from '../../domain/import/typed/cell-drafts.ts';
  import { typeset } from '../../domain/language/formats.ts';
  import { book } from '../book/book.svelte.ts';
  import { units } from '../book/units.ts';
  import { locale } from '../locale.svelte.ts';
  import type { GridCell, GridEditor } from './editor.svelte.ts';
  import MoveSample from './MoveSample.svelte';
  import { cellNameOf } from './naming.ts';
  import RefusedCell from './RefusedCell.svelte';
  import WhichWine from './WhichWine.svelte';

  interface Props {
    editor: GridEditor;
    noteId: string;
    onshow: (address: CellAddress) => void;
  }

  const { editor, noteId, onshow }: Props = $props();
  const text = $derived(locale.texts.analyses);
  const meanings = $derived(locale.texts.marks.meanings(book.settings.oldAfterDays));
  const { current } = $derived(editor);

  let bar = $state<HTMLElement>();

  const here = $derived(current && editor.check.refused.get(keyOf(current)));
  const refused = $derived(
    [...editor.check.refused.values()].filter((each) => !editor.typing || each !== here),
  );
  const shown = $derived(here && !editor.typing ? here : firstOf(refused));

  /** So that one vessel's questions follow one another. */
  function firstOf(cells: readonly RefusedDraft[]): RefusedDraft | undefined {
    return cells.reduce<RefusedDraft | undefined>(
      (first, cell) =>
        first && compareCodes(first.draft.vessel, cell.draft.vessel) <= 0 ? first : cell,
      undefined,
    );
  }

  /** Tab belongs to the grid, so the bar's buttons have a key of their own. */
  async function reachByKey(event: KeyboardEvent): Promise<void> {
    if (event.key !== 'F8') return;
    editor.typing = false;
    await tick();
    bar?.querySelector('button')?.focus();
  }

  function nameWine(asked: CellAddress, after: number | null): void {
    // Whoever has typed on down the column goes on from there.
    const cursor = current ?? asked;
    editor.nameWine(asked.vessel, after);
    onshow(cursor.vessel === asked.vessel ? { ...cursor, after } : cursor);
  }

  function describe({ line, analyte, saved, latest, typed, converted }: GridCell): string {
    const latestIsSaved = saved && latest?.date === saved.date && latest.basis === 'measured';
    return [
      converted && text.convertedFrom(typeset(locale.format.unit(typed ?? ''))),
      saved && text.savedResult(units.levelWithUnit(analyte, saved)),
      saved && typed?.trim() === '' && text.willBeDeleted,
      latest && !latestIsSaved && text.latest(units.levelWithUnit(analyte, latest), latest.date),
      ...(latest?.marks.map((mark) => meanings[mark]) ?? []),
      line.moments.length > 1 && line.after === undefined && text.willAskWhichWine,
      line.wine.volume === 0 ? text.emptyVessel : !saved && !latest && text.unknown,
    ]
      .filter(Boolean)
      .join(' ');
  }
</script>

<svelte:window onkeydown={reachByKey} />

<div
  bind:this={bar}
  id={noteId}
  class={shown && (isQuestion(shown.fault) ? 'question' : 'refused')}
>
  {#if shown?.fault.kind === 'whichWine'}
    {@const { draft } = shown}
    <WhichWine
      vessel={draft.vessel}
      moments={shown.fault.moments}
      onchoose={(after: number | null) => nameWine(draft, after)}
    />
  {:else if shown}
    <RefusedCell
      {editor}
      refused={shown}
      isAtCursor={shown === here}
      others={refused.filter((each) => each !== shown)}
      {onshow}
    />
  {:else if current}
    <strong>{cellNameOf(current.line, current.analyte)}</strong>
    <span class="soft description">{describe(current)}</span>
    <MoveSample {editor} cell={current} {onshow} />
  {/if}
</div>

<style>
  div {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-1) var(--space-3);
    min-height: 2.75rem;
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-4);
    overflow: clip;
    border-bottom: var(--border);
    white-space: nowrap;
  }

  div > :global(p) {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
    color: var(--tone);
  }

  .description {
    flex: 1;
    line-height: 1.25;
    white-space: normal;
  }

  .question {
    --tone: var(--caution);

    flex-wrap: wrap;
    background: var(--caution-wash);
  }

  .refused {
    --tone: var(--danger);

    flex-wrap: wrap;
    background: var(--danger-wash);
  }
</style>
