<!-- @component Records a new operation, or corrects one. It reads its props once, as it opens. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { localDay } from '../../../domain/book/days.ts';
  import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
  import type { Directory } from '../../../domain/book/views/directory.ts';
  import type { HistoryLine } from '../../../domain/book/views/history.ts';
  import type { CallResult } from '../../../main/handlers/dispatch.ts';
  import { book } from '../../book/book.svelte.ts';
  import { liveQuery } from '../../book/live-query.svelte.ts';
  import Loaded from '../../book/Loaded.svelte';
  import { call } from '../../client/index.ts';
  import FormDialog from '../../components/FormDialog.svelte';
  import TextField from '../../components/TextField.svelte';
  import { locale } from '../../locale.svelte.ts';
  import {
    chosenPlace,
    formOf,
    newForm,
    operationOf,
    type FormSeed,
    type OperationForm,
  } from './form.ts';
  import OperationFields from './OperationFields.svelte';

  const props: { seed: FormSeed | HistoryLine; onclose: () => void } = $props();
  const seed = untrack(() => props.seed);
  const corrected = 'operation' in seed ? seed : undefined;
  const text = $derived(locale.texts.operations);
  const directory = liveQuery('operations.directory');

  const today = localDay(new Date());

  let form = $state(
    'operation' in seed ? formFor(seed) : newForm(seed, today, book.settings.transferLoss),
  );
  let reason = $state('');

  /** What was planned is done today at the latest, after the day's other work. */
  function formFor({ operation, planned }: HistoryLine): OperationForm {
    if (!planned) return formOf(operation);
    const date = operation.date < today ? operation.date : today;
    return { ...formOf(operation), date, place: { date, before: null } };
  }

  const title = $derived.by(() => {
    if (!corrected) return locale.texts.cellar.record;
    const { operation, planned, cancelled } = corrected;
    if (planned) return text.ahead.recordTitle(operation.id);
    return (cancelled ? text.reinstateTitle : text.correctTitle)(operation.id);
  });

  const submitLabel = $derived.by(() => {
    if (form.date > today) return text.ahead.keepAsPlanned;
    return corrected?.cancelled && !corrected.planned ? text.reinstate : undefined;
  });

  function save(): Promise<CallResult<unknown>> {
    const entered = { operation: operationOf(form), before: chosenPlace(form) };
    if (!corrected) return call('operations.add', { ...entered, sampledAfter: form.sampledAfter });
    const { operation, version } = corrected;
    return call('operations.correct', { ...entered, id: operation.id, version, reason });
  }
</script>

{#if directory.value ?? directory.failure}
  <FormDialog
    wide
    {title}
    {submitLabel}
    draft={[form.draws, form.volume]}
    onsubmit={save}
    onclose={props.onclose}
  >
    <Loaded query={directory}>
      {#snippet children(directory: Directory)}
        <OperationFields bind:form {directory} {today} correctedId={corrected?.operation.id} />
      {/snippet}
    </Loaded>
    {#if corrected}
      <TextField
        label={text.reason}
        optional
        maxLength={BOOK_LIMITS.noteLength}
        bind:value={reason}
      />
    {/if}
  </FormDialog>
{/if}
