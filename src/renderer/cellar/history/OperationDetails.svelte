<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Pencil from '@lucide/svelte/icons/pencil';
  import type { Movement } from '../../../domain/book/ledger/ledger.ts';
  import type { Operation, OperationVersion } from '../../../domain/book/ledger/operation.ts';
  import type { HistoryLine } from '../../../domain/book/views/history.ts';
  import { minus } from '../../../domain/units.ts';
  import { units } from '../../book/units.ts';
  import { changeColumn, volumeColumn } from '../../book/volume-column.ts';
  import Button from '../../components/Button.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import type { Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import { goTo } from '../../navigation/route.ts';
  import { vesselRoute } from '../../navigation/routes.ts';
  import OperationDialog from '../operations/OperationDialog.svelte';
  import type { OperationWording } from '../operations/wording.ts';
  import CancelDialog from './CancelDialog.svelte';

  const {
    line,
    wording,
    onclose,
  }: { line: HistoryLine; wording: OperationWording; onclose: () => void } = $props();
  const text = $derived(locale.texts.operations);

  let open = $state(true);
  let amending = $state<'correct' | 'cancel'>();

  const columns = $derived([
    {
      heading: locale.texts.common.vessel,
      value: ({ vesselId }) => wording.code(vesselId),
    },
    volumeColumn(text.before, ({ before }) => before),
    changeColumn(text.change, ({ before, after }) => minus(after, before)),
    volumeColumn(text.after, ({ after }) => after),
  ] satisfies Column<Movement>[]);

  function describeVersion({ version, planned, cancelled }: OperationVersion): string {
    if (planned) return text.planned;
    if (cancelled) return text.cancelled;
    const former = line.versions.find((other) => other.version === version - 1);
    if (former?.planned) return text.entered;
    if (former?.cancelled) return text.reinstated;
    return version === 1 ? text.entered : text.corrected;
  }

  function visit({ vesselId }: Movement): void {
    open = false;
    goTo(vesselRoute(vesselId));
  }
</script>

{#snippet inFull(operation: Operation)}
  {#each wording.inFull(operation) as sentence, index (index)}<p class="long-text">
      {sentence}
    </p>{/each}
{/snippet}

<Dialog
  bind:open
  wide
  title={text.numbered(line.operation.id) +
    (line.cancelled ? ` · ${line.planned ? text.planned : text.cancelled}` : '')}
  {onclose}
>
  <div class="stack">
    <div>{@render inFull(line.operation)}</div>
    {#if !line.cancelled}
      <DataTable
        label={text.levels}
        {columns}
        rows={line.movements}
        key="vesselId"
        onchoose={visit}
      />
    {/if}
    {#if line.versions.length > 0}
      <h3>{text.versions}</h3>
      <ul aria-label={text.versions} class="stack">
        {#each line.versions.toReversed() as version (version.version)}
          <li>
            <strong>{describeVersion(version)}</strong>
            <span class="hint beside-name">{units.moment(version.recordedAt)}</span>
            {#if version.reason}<p class="long-text">{locale.format.quote(version.reason)}</p>{/if}
            {#if version.planned || !version.cancelled}<div class="soft">
                {@render inFull(version.operation)}
              </div>{/if}
          </li>
        {/each}
      </ul>
    {/if}
  </div>
  {#snippet actions()}
    {#if line.planned || !line.cancelled}
      <Button icon={Ban} onclick={() => (amending = 'cancel')}>{text.cancel}</Button>
    {/if}
    <Button variant="primary" icon={Pencil} onclick={() => (amending = 'correct')}>
      {line.planned ? text.ahead.record : line.cancelled ? text.reinstate : text.correct}
    </Button>
  {/snippet}
</Dialog>

{#if amending === 'correct'}
  <OperationDialog seed={line} onclose={() => (amending = undefined)} />
{:else if amending === 'cancel'}
  <CancelDialog {line} onclose={() => (amending = undefined)} />
{/if}

<style>
  li {
    padding-left: var(--space-3);
    border-left: 2px solid var(--line-strong);
  }

  li:first-child {
    border-color: var(--accent);
  }
</style>
