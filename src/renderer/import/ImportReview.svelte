<!-- @component A whole page that shows how a file is read, and imports it once that is settled. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { IMPORT_KINDS } from '../../domain/import/fields.ts';
  import type { ImportPreview } from '../../main/import/preview.ts';
  import { book } from '../book/book.svelte.ts';
  import Button from '../components/Button.svelte';
  import FailureNotice from '../components/FailureNotice.svelte';
  import Notice from '../components/Notice.svelte';
  import Page from '../components/Page.svelte';
  import { locale } from '../locale.svelte.ts';
  import { unsavedInput } from '../navigation/unsaved-input.svelte.ts';
  import CellarStory from './CellarStory.svelte';
  import Consequences from './Consequences.svelte';
  import DecisionList from './DecisionList.svelte';
  import type { Decision } from './decisions.ts';
  import DemoWarning from './DemoWarning.svelte';
  import FileSettings from './FileSettings.svelte';
  import FileTables from './FileTables.svelte';
  import OpenPoints from './OpenPoints.svelte';
  import Readiness from './Readiness.svelte';
  import type { Review } from './review.svelte.ts';
  import UnmatchedSamples from './UnmatchedSamples.svelte';

  interface Props {
    review: Review;
    /** Offered first for results that have no date. */
    day?: string;
    onimported: (outcome: ImportPreview) => void;
    oncancel: () => void;
  }

  const { review, day, onimported, oncancel }: Props = $props();
  const { importReview: text, common } = $derived(locale.texts);
  const { preview, activity } = $derived(review);

  const addsNothing = $derived(preview?.ready && preview.changes.total === 0);
  const hasCorrections = $derived(review.decisions.some(({ choices }) => choices.columns));
  const applyLabel = $derived.by(() => {
    if (addsNothing) return text.remember;
    return book.state === 'demo' ? text.applyToDemo : text.apply;
  });

  $effect(() => {
    void review.read();
  });

  const answers = {
    isUnsaved: () => review.decisions.length > 0 && activity !== 'importing',
    discard: () => oncancel(),
  };
  $effect(() => unsavedInput.guard(answers));

  const ondecide = (decision: Decision): void => review.decide(decision);

  async function apply(): Promise<void> {
    const outcome = await review.apply();
    if (outcome) onimported(outcome);
  }
</script>

<Page title={review.source.name} subtitle={text.subtitle}>
  {#snippet actions()}
    <label class="row">
      {text.kind}
      <select disabled={activity === 'importing'} bind:value={review.kind}>
        {#each IMPORT_KINDS as kind (kind)}
          <option value={kind}>{locale.texts.tableNames[kind]}</option>
        {/each}
      </select>
    </label>
    {#if preview && preview.sheets.length > 1}
      <label class="row">
        {text.sheet}
        <select disabled={activity === 'importing'} bind:value={review.sheet}>
          <option value={undefined}>{text.bestSheets}</option>
          {#each preview.sheets as sheet, index (index)}<option value={sheet}>
              {sheet}
            </option>{/each}
        </select>
      </label>
    {/if}
    <Button disabled={activity === 'importing'} onclick={() => unsavedInput.giveUp([answers])}>
      {addsNothing || review.unreadable ? common.back : locale.texts.common.cancel}
    </Button>
    {#if !addsNothing || hasCorrections}
      <Button
        variant="primary"
        icon={Check}
        disabled={!preview?.ready || activity === 'reading'}
        aria-busy={activity === 'importing'}
        onclick={apply}
      >
        {applyLabel}
      </Button>
    {/if}
  {/snippet}

  <DemoWarning />
  <FailureNotice title={text.notImported} failure={review.refusal} />
  {#if review.unreadable}
    <FailureNotice title={text.unreadable} failure={review.unreadable} />
  {:else if !preview}
    <Notice tone="busy" title={text.reading} />
  {:else}
    <div class="stack" aria-busy={activity !== undefined} inert={activity === 'importing'}>
      {#if activity === 'importing'}
        <Notice tone="busy" title={text.importing} />
      {:else}
        <Readiness {preview} />
      {/if}
      <OpenPoints {preview} {day} {ondecide} />
      <DecisionList {review} />
      <FileSettings offered={preview.settings.offered} bind:adopt={review.adopt} />
      {#if preview.story}<CellarStory story={preview.story} {ondecide} />{/if}
      {#if preview.unmatched.length > 0}
        <UnmatchedSamples samples={preview.unmatched} {ondecide} />
      {/if}
      <FileTables {preview} {ondecide} />
      <Consequences {preview} />
    </div>
  {/if}
</Page>

<style>
  label {
    flex: none;
    margin-right: var(--space-2);
  }

  select {
    max-width: 12rem;
  }

  /* Only a long wait shows. */
  div[aria-busy='true'] {
    opacity: 0.6;
    transition: opacity 0.2s 0.3s;
    cursor: progress;
  }
</style>
