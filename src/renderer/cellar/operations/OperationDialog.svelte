<!-- @component Records a new operation, or corrects one. It reads its props once, as it opens. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { localDay } from '../../../domain/book/days.ts';
  import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
  import type { Directory } from '../../../domain/book/views/directory.ts';
  import type { HistoryLine } from '../../../domain/book/views/history.ts';
  import { book } from '../../book/book.svelte.ts';
  import { liveQuery } from '../../book/live-query.svelte.ts';
  import Loaded from '../../book/Loaded.svelte';
  import { call, type Result } from '../../client/index.ts';
  import FormDialog from '../../components/FormDialog.svelte';
  import TextField from '../../components/TextField.svelte';
  import { cellarTexts } from '../../messages/cellar.ts';
  import { operationTexts } from '../../messages/operations.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import { formOf, type FormSeed, newForm, operationOf } from './form.ts';
  import OperationFields from './OperationFields.svelte';

  const props: { seed: FormSeed | HistoryLine; onclose: () => void } = $props();
  const seed = untrack(() => props.seed);
  const corrected = 'operation' in seed ? seed : undefined;
  const text = $derived(operationTexts(locale.language));
  const directory = liveQuery('operations.directory');

  let form = $state(
    'operation' in seed
      ? formOf(seed.operation)
      : newForm(seed, localDay(new Date()), book.settings.transferLoss),
  );
  let reason = $state('');

  const title = $derived(
    corrected
      ? (corrected.cancelled ? text.reinstateTitle : text.correctTitle)(corrected.operation.id)
      : cellarTexts(locale.language).record,
  );

  function save(): Promise<Result<unknown>> {
    const operation = operationOf(form);
    if (!corrected) return call('operations.add', { operation });
    const { version } = corrected;
    return call('operations.correct', { id: corrected.operation.id, version, operation, reason });
  }
</script>

{#if directory.value ?? directory.failure}
  <FormDialog
    wide
    {title}
    submitLabel={corrected?.cancelled ? text.reinstate : undefined}
    draft={[form.draws, form.volume]}
    onsubmit={save}
    onclose={props.onclose}
  >
    <Loaded query={directory}>
      {#snippet children(directory: Directory)}
        <OperationFields bind:form {directory} correctedId={corrected?.operation.id} />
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
