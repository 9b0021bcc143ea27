<!-- @component What a paste leaves open, or where it went and what was left out of it. -->
<script lang="ts">
  import type { BookAnalyte } from '../../domain/book/analyses/analyte.ts';
  import { distinct } from '../../domain/collections.ts';
  import type { PasteAnswers } from '../../domain/import/pasted/matching.ts';
  import { typeset } from '../../domain/language/formats.ts';
  import { units } from '../book/units.ts';
  import Button from '../components/Button.svelte';
  import FailureNotice from '../components/FailureNotice.svelte';
  import Notice from '../components/Notice.svelte';
  import { locale } from '../locale.svelte.ts';
  import { isOfEmptyVessel, type PasteOutcome, type Pasting } from './pasting.svelte.ts';

  interface Props {
    pasting: Pasting;
    analytes: readonly BookAnalyte[];
    /** The keyboard can go back to the grid. */
    ondone: () => void;
  }

  const { pasting, analytes, ondone }: Props = $props();
  const text = $derived(locale.texts.pasting);
  const { outcome } = $derived(pasting);

  const unitName = (unit: string): string => typeset(locale.format.unit(unit));

  function analyteName(analyteId: string): string {
    const analyte = analytes.find(({ id }) => id === analyteId);
    return analyte ? units.analyteName(analyte) : analyteId;
  }

  function sentencesOn({
    block,
    cells,
    remarks,
  }: Extract<PasteOutcome, { kind: 'laid' }>): string[] {
    const { unknownColumns, unknownRows, titles, takenFor, assumedUnits } = remarks;
    const leftOut = [
      unknownColumns.length > 0 && text.unknownColumns(unknownColumns),
      unknownRows.length > 0 && text.unknownRows(unknownRows),
    ].filter((sentence) => sentence !== false);
    if (cells.length === 0) return leftOut.length > 0 ? leftOut : [text.noValues];
    const assumed = assumedUnits.map(
      ({ analyteId, unit }) => `${analyteName(analyteId)} (${unitName(unit)})`,
    );
    const empty = distinct(cells.filter(isOfEmptyVessel).map(({ vessel }) => vessel));
    return [
      ...leftOut,
      empty.length > 0 && text.emptyVessels(empty),
      leftOut.length === 0 && !!block.vessels && !!block.columns && text.matched,
      !block.vessels && text.rowsFromCursor(distinct(cells.map(({ vessel }) => vessel))),
      !block.columns &&
        text.columnsFromCursor(distinct(cells.map(({ analyteId }) => analyteId)).map(analyteName)),
      takenFor.length > 0 && text.takenFor(takenFor),
      assumed.length > 0 && text.assumedUnits(assumed),
      titles.length > 0 && text.titles(titles),
    ].filter((sentence) => sentence !== false);
  }

  function answer(answers: PasteAnswers): void {
    pasting.answer(answers);
    ondone();
  }

  function ondismiss(): void {
    pasting.outcome = undefined;
    ondone();
  }
</script>

{#if outcome?.kind === 'failed'}
  <FailureNotice title={text.notPasted} failure={outcome.failure} {ondismiss} />
{:else if outcome?.kind === 'tooLarge'}
  <Notice tone="danger" title={text.notPasted} {ondismiss}>
    {text.tooLarge(outcome.block.values.length, outcome.block.values[0]?.length ?? 0)}
  </Notice>
{:else if outcome?.kind === 'codes'}
  <Notice tone="caution" title={text.areCodes} {ondismiss}>
    {text.areCodesAdvice(outcome.examples)}
    {#snippet aside()}
      <Button onclick={() => answer({ startsWithCodes: true })}>{text.codes}</Button>
      <Button onclick={() => answer({ startsWithCodes: false })}>{text.results}</Button>
    {/snippet}
  </Notice>
{:else if outcome?.kind === 'rows'}
  <Notice tone="caution" title={text.whichRows} {ondismiss}>
    {text.whichRowsAdvice(outcome.vessel)}
    {#snippet aside()}
      <Button onclick={() => answer({ hasRowPerLine: false })}>{text.rowPerVessel}</Button>
      <Button onclick={() => answer({ hasRowPerLine: true })}>{text.rowPerWine}</Button>
    {/snippet}
  </Notice>
{:else if outcome?.kind === 'unit'}
  {@const { heading, units: offered } = outcome}
  <Notice tone="caution" title={text.whichUnit(heading)} {ondismiss}>
    {text.whichUnitAdvice}
    {#snippet aside()}
      {#each offered as unit (unit)}
        <Button onclick={() => answer({ units: [{ heading, unit }] })}>{unitName(unit)}</Button>
      {/each}
    {/snippet}
  </Notice>
{:else if outcome}
  {@const count = outcome.cells.length}
  {@const isPartial =
    outcome.remarks.unknownColumns.length + outcome.remarks.unknownRows.length > 0}
  {@const needsALook = isPartial || outcome.cells.some(isOfEmptyVessel)}
  <Notice
    tone={count === 0 ? 'danger' : needsALook ? 'caution' : 'info'}
    title={count === 0 ? text.notPasted : isPartial ? text.partlyPasted(count) : text.pasted(count)}
    {ondismiss}
  >
    {sentencesOn(outcome).join(' ')}
    {#snippet aside()}
      {#if isPartial && outcome.block.vessels && outcome.block.columns}
        <Button onclick={() => pasting.openInImporter()}>{text.openInImporter}</Button>
      {/if}
    {/snippet}
  </Notice>
{/if}
