<script lang="ts">
  import { untrack } from 'svelte';
  import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
  import type { HistoryLine } from '../../../domain/book/views/history.ts';
  import { call } from '../../client/index.ts';
  import FormDialog from '../../components/FormDialog.svelte';
  import TextField from '../../components/TextField.svelte';
  import { locale } from '../../locale.svelte.ts';

  const { line, onclose }: { line: HistoryLine; onclose: () => void } = $props();
  const text = $derived(locale.texts.operations);
  /** The version that the user saw, even if another window amends it meanwhile. */
  const { operation, version } = untrack(() => line);
  let reason = $state('');
</script>

<FormDialog
  title={text.cancelTitle(operation.id)}
  submitLabel={text.cancel}
  cancelLabel={text.keep}
  failureTitle={text.notCancelled}
  onsubmit={() => call('operations.cancel', { id: operation.id, version, reason })}
  {onclose}
>
  <p>{text.cancelAdvice}</p>
  <TextField label={text.reason} optional maxLength={BOOK_LIMITS.noteLength} bind:value={reason} />
</FormDialog>
