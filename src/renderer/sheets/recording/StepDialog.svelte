<script lang="ts">
  import { untrack } from 'svelte';
  import type { StagePage, StepStatus } from '../../../domain/cellar-work/recording/page.ts';
  import type { Failure } from '../../../domain/failures/failure.ts';
  import { ONE_MILLILITRE } from '../../../domain/units.ts';
  import type { CallResult } from '../../../main/handlers/dispatch.ts';
  import { liveQuery } from '../../book/live-query.svelte.ts';
  import { units } from '../../book/units.ts';
  import VolumeField from '../../book/VolumeField.svelte';
  import { call } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import DateField from '../../components/DateField.svelte';
  import FailureNotice from '../../components/FailureNotice.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { describeStep, stageTitle } from '../step-wording.ts';

  interface Props {
    sheet: number;
    stage: StagePage;
    line: StepStatus;
    /** The date to offer for a step that is not done. It becomes the one that is recorded. */
    day: string;
    onclose: () => void;
  }

  let { sheet, stage, line, day = $bindable(), onclose }: Props = $props();
  const { sheetRecording: text, common } = $derived(locale.texts);
  const { step, doneOn, volume, isAsBooked, isSkipped } = untrack(() => line);
  const key = $derived({ sheet, revision: stage.revision, step: step.number });
  const isPumping = step.kind === 'pump';

  /** A level starts blank, since one that is filled in for the user would pass for a reading. */
  let typed = $state(doneOn && !isAsBooked ? volume : isPumping ? step.volume : null);
  let date = $state(doneOn ?? untrack(() => day));
  let open = $state(true);
  let failure = $state.raw<Failure>();

  const booked = liveQuery('sheets.level', () => ({ ...key, date }));
  const hint = $derived.by(() => {
    if (isPumping) return text.planned(units.volume(step.volume));
    return booked.value === undefined ? undefined : text.booked(units.volume(booked.value));
  });

  async function save(): Promise<CallResult<unknown>> {
    failure = undefined;
    const entry = typed === null ? { date } : { date, volume: typed, isMeasured: true };
    if (doneOn) return call('sheets.correct', { ...key, entry });
    const answer = await call('sheets.record', { ...key, entry });
    if (answer.ok) day = date;
    return answer;
  }

  /** So that typing replaces the planned volume, and Enter alone keeps it. */
  function selectVolume({ target }: FocusEvent): void {
    if (target instanceof HTMLInputElement && target.type === 'text') target.select();
  }

  const other = $derived(doneOn ? text.takeBack : isSkipped ? text.unskip : text.skip);

  async function doOther(): Promise<void> {
    const answer = await (doneOn
      ? call('sheets.correct', { ...key, entry: null })
      : call('sheets.skip', { ...key, isSkipped: !isSkipped }));
    if (answer.ok) open = false;
    else failure = answer.failure;
  }
</script>

<FormDialog
  bind:open
  title={doneOn ? text.correctStep(step.number) : text.recordStep(step.number)}
  submitLabel={doneOn ? text.correct : text.record}
  onsubmit={save}
  {onclose}
>
  <p><strong>{describeStep(step, stage).work}</strong> · {stageTitle(stage)}</p>
  <div class="fields" onfocusin={selectVolume}>
    <VolumeField
      label={text.volumes[step.kind]}
      {hint}
      optional={!isPumping}
      min={isPumping ? ONE_MILLILITRE : 0}
      bind:value={typed}
    />
    <DateField label={common.date} bind:value={date} />
  </div>
  <FailureNotice title={locale.texts.components.notDone} {failure} />
  {#snippet aside()}
    <Button variant="quiet" onclick={doOther}>{other}</Button>
  {/snippet}
</FormDialog>
