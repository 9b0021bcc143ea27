<!-- @component Why a cell cannot be saved yet, with the ways to settle it. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import type { WrittenLevel } from '../../domain/book/analyses/usual-levels.ts';
  import {
    isQuestion,
    type CellAddress,
    type RefusedDraft,
  } from '../../domain/import/typed/cell-drafts.ts';
  import { typeset } from '../../domain/language/formats.ts';
  import { units } from '../book/units.ts';
  import Button from '../components/Button.svelte';
  import { locale } from '../locale.svelte.ts';
  import type { GridEditor } from './editor.svelte.ts';

  interface Props {
    editor: GridEditor;
    refused: RefusedDraft;
    isAtCursor: boolean;
    /** The other cells that are refused. */
    others: readonly RefusedDraft[];
    onshow: (address: CellAddress) => void;
  }

  const LONGEST_QUOTE = 30;

  const { editor, refused, isAtCursor, others, onshow }: Props = $props();
  const text = $derived(locale.texts.analyses);
  const { draft, fault } = $derived(refused);
  const analyte = $derived(editor.grid.analytes.find(({ id }) => id === draft.analyteId));
  const readings = $derived('readings' in fault ? fault.readings : []);
  const quoted = $derived(draft.text.slice(0, LONGEST_QUOTE));
  const Glyph = $derived(isQuestion(fault) ? CircleQuestionMark : CircleAlert);
  /** Its column's unusual levels, since musts or a sweet wine bring many at once. */
  const alike = $derived(
    [refused, ...others]
      .filter((each) => each.fault.kind === 'unusual' && each.draft.analyteId === draft.analyteId)
      .map((each) => each.draft),
  );

  function nameOf({ value, qualifier, unit }: WrittenLevel): string {
    const figure = (qualifier ?? '') + locale.format.number(value);
    const isPlain = unit === draft.unit && unit === analyte?.shownUnit;
    return isPlain ? figure : `${figure} ${typeset(locale.format.unit(unit))}`;
  }

  function settle(answer: () => void): void {
    const address = draft;
    answer();
    onshow(address);
  }
</script>

<p role="alert">
  <Glyph size={16} />
  <strong>
    {text.cellName(draft.vessel, analyte ? units.analyteName(analyte) : draft.analyteId)}
  </strong>
  <span>
    {#if fault.kind !== 'whichWine'}{text.faults[fault.kind](quoted)}{/if}
    {#if fault.kind !== 'ambiguous' && readings.length > 0}{text.didYouMean}{/if}
  </span>
</p>
{#each readings as reading (reading)}
  <Button onclick={() => settle(() => editor.reread(draft, reading))}>{nameOf(reading)}</Button>
{/each}
{#if fault.kind === 'unusual'}
  <Button onclick={() => settle(() => editor.keep([draft]))}>
    {text.keep(quoted)}
  </Button>
  {#if alike.length > 1}
    <Button onclick={() => settle(() => editor.keep(alike))}>{text.keepAll(alike.length)}</Button>
  {/if}
{/if}
{#if fault.kind === 'gone'}
  <Button onclick={() => editor.drop([draft])}>{text.dropCell}</Button>
{:else if !isAtCursor && readings.length === 0}
  <Button onclick={() => onshow(draft)}>{text.showCell}</Button>
{/if}
{#if others.length > 0}<span class="others hint">{text.moreFaults(others.length)}</span>{/if}

<style>
  .others {
    margin: 0 var(--space-2) 0 auto;
  }
</style>
