<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CheckCheck from '@lucide/svelte/icons/check-check';
  import {
    isStepLeft,
    type SheetPage,
    type StagePage,
    type StepStatus,
  } from '../../../domain/cellar-work/recording/page.ts';
  import { minus } from '../../../domain/units.ts';
  import type { CallResult } from '../../../main/handlers/dispatch.ts';
  import { units } from '../../book/units.ts';
  import { call } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import DateField from '../../components/DateField.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import type { Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import StagePanel from '../StagePanel.svelte';
  import { stageTitle } from '../step-wording.ts';
  import StepDialog from './StepDialog.svelte';

  interface Props {
    sheet: SheetPage;
    stage: StagePage;
    /** The date to offer. */
    day: string;
  }

  let { sheet, stage, day = $bindable() }: Props = $props();
  const { sheetRecording: text, common } = $derived(locale.texts);
  const left = $derived(stage.lines.filter(isStepLeft));
  const waitsForOthers = $derived(
    left
      .flatMap(({ waitsFor }) => waitsFor)
      .some((first) => !left.some(({ step }) => step.number === first)),
  );

  let edited = $state.raw<StepStatus>();
  let recordingAll = $state(false);

  const more = $derived.by((): Column<StepStatus>[] => [
    {
      heading: text.actual,
      value: (line) => (line.doneOn ? line.volume : undefined),
      cell: actual,
      numeric: true,
      width: '9.5rem',
    },
    {
      heading: text.doneOn,
      value: (line) => line.doneOn ?? undefined,
      cell: done,
      width: '14.5rem',
    },
  ]);

  function recordAll(): Promise<CallResult<unknown>> {
    const steps = left.map(({ step }) => step.number);
    return call('sheets.recordAsPlanned', {
      sheet: sheet.number,
      revision: stage.revision,
      steps,
      date: day,
    });
  }
</script>

{#snippet actual({ step, volume, doneOn, isAsBooked }: StepStatus)}
  {#if doneOn}
    {#if volume !== step.volume}<span class="moved">
        {units.change(minus(volume, step.volume))}
      </span>{/if}
    {#if isAsBooked}
      <span class="soft" title={text.asBooked}>({units.volume(volume)})</span>
    {:else}
      <strong>{units.volume(volume)}</strong>
    {/if}
  {/if}
{/snippet}

{#snippet done(line: StepStatus)}
  {@const { step, doneOn, isSkipped, waitsFor } = line}
  {@const isSettled = !isStepLeft(line)}
  <span class="done">
    <span class:ticked={doneOn}>
      {#if doneOn}<Check size={14} />{units.date(doneOn)}{:else if isSkipped}{text.skipped}{/if}
    </span>
    {#if isSettled || waitsFor.length === 0}
      <Button
        variant={isSettled ? 'quiet' : 'plain'}
        aria-label={isSettled ? text.correctStep(step.number) : text.recordStep(step.number)}
        onclick={() => (edited = line)}
      >
        {isSettled ? text.correct : text.record}
      </Button>
    {:else}
      <span class="hint">{text.after(Math.max(...waitsFor))}</span>
    {/if}
  </span>
{/snippet}

<StagePanel {stage} lines={stage.lines} {more}>
  {#if sheet.revisions.length > 1}<span class="hint">{text.ofRevision(stage.revision)}</span>{/if}
  {#if left.length > 0 && !waitsForOthers}
    <Button
      variant="quiet"
      icon={CheckCheck}
      aria-label={text.allTitle(stageTitle(stage))}
      onclick={() => (recordingAll = true)}
    >
      {text.allAsPlanned}
    </Button>
  {/if}
</StagePanel>

{#if edited}
  <StepDialog
    sheet={sheet.number}
    {stage}
    line={edited}
    bind:day
    onclose={() => (edited = undefined)}
  />
{/if}
{#if recordingAll}
  <FormDialog
    title={text.allTitle(stageTitle(stage))}
    submitLabel={text.record}
    onsubmit={recordAll}
    onclose={() => (recordingAll = false)}
  >
    <p>{text.allAdvice(left.length)}</p>
    <DateField label={common.date} bind:value={day} />
  </FormDialog>
{/if}

<style>
  .done {
    --control-height: 1.625rem;

    display: flex;
    align-items: center;
    justify-content: space-between;
    height: var(--control-height);
  }

  .ticked {
    display: inline-flex;
    align-items: center;
    gap: var(--space-1);
    color: var(--good);
  }

  .moved {
    margin-right: var(--space-1);
    color: var(--moved);
    font-size: var(--text-small);
  }
</style>
