<script lang="ts">
  import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
  import { OPERATION_KINDS } from '../../../domain/book/operation.ts';
  import type { Directory } from '../../../domain/book/views/directory.ts';
  import { liveQuery } from '../../book/live-query.svelte.ts';
  import VolumeField from '../../book/VolumeField.svelte';
  import { call } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import DateField from '../../components/DateField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { cellarTexts } from '../../messages/cellar.ts';
  import { operationTexts } from '../../messages/operations.ts';
  import { vesselTexts } from '../../messages/vessel.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import ColourField from './ColourField.svelte';
  import DrawsEditor from './DrawsEditor.svelte';
  import { lotFormOf, type OperationForm, readTime, volumeAfter } from './form.ts';
  import LevelChange from './LevelChange.svelte';
  import LotFields from './LotFields.svelte';
  import VesselField from './VesselField.svelte';

  interface Props {
    form: OperationForm;
    directory: Directory;
    correctedId?: number;
  }

  let { form = $bindable(), directory, correctedId }: Props = $props();
  const text = $derived(operationTexts(locale.language));
  const names = $derived(cellarTexts(locale.language));

  const { kind, date, vesselId } = $derived(form);
  const time = $derived(readTime(form.time));
  const volumes = liveQuery('operations.volumesBefore', () => ({
    id: correctedId,
    kind,
    date,
    time,
  }));

  const vessel = $derived(directory.vessels.find(({ id }) => id === vesselId));
  const held = $derived(vessel && volumes.value && (volumes.value[vessel.id] ?? 0));
  const leavesCellar = $derived(kind === 'dispatch' || kind === 'bottling');
  const orders = $derived(
    directory.orders.filter(({ id, status }) => status === 'open' || id === form.orderId),
  );

  // New details start from the present ones, so that changing a name does not erase the rest.
  $effect(() => {
    if (kind !== 'relabel' || vesselId === null || correctedId !== undefined) return;
    let wanted = true;
    void call('vessels.page', { id: vesselId }).then((page) => {
      if (wanted && page.ok && page.value.lot) form.lot = lotFormOf(page.value.lot);
    });
    return () => (wanted = false);
  });
</script>

<div class="row">
  <SelectField
    label={text.operation}
    hint={text.kindHints[kind]}
    options={OPERATION_KINDS.map((value) => ({ value, label: text.kinds[value] }))}
    bind:value={form.kind}
  />
  <DateField label={text.date} bind:value={form.date} />
  <TextField
    label={text.time}
    optional
    problem={form.time && !time ? text.notTime : undefined}
    bind:value={form.time}
  />
</div>

{#if kind === 'transfer'}
  <DrawsEditor bind:draws={form.draws} {directory} volumes={volumes.value} />
{/if}

<div class="row">
  <VesselField
    label={kind === 'transfer' ? text.into : names.vessel}
    {directory}
    taken={kind === 'transfer' ? form.draws.map((draw) => draw.vesselId) : []}
    bind:value={form.vesselId}
  />
  {#if kind !== 'transfer' && kind !== 'relabel'}
    <div class="volume">
      <VolumeField
        label={kind === 'gauge' ? text.gauged : names.volume}
        min={kind === 'gauge' ? 0 : 1}
        bind:value={form.volume}
      />
      {#if held && (leavesCellar || kind === 'loss')}
        <Button onclick={() => (form.volume = held)}>{text.everything}</Button>
      {/if}
    </div>
  {/if}
  {#if vessel && held !== undefined && kind !== 'relabel'}
    <div class="level">
      <span class="hint">{text.levelThen}</span>
      <LevelChange before={held} after={volumeAfter(form, held)} capacity={vessel.capacity} />
    </div>
  {/if}
</div>

{#if kind === 'transfer'}
  <div class="fields">
    <TextField
      label={text.blendName}
      placeholder={text.blendNameDefault}
      optional
      bind:value={form.blend.name}
    />
    <ColourField unset={text.blendColourDefault} bind:value={form.blend.colour} />
  </div>
{:else if kind === 'opening' || kind === 'receipt' || kind === 'relabel'}
  <LotFields bind:lot={form.lot} {directory} />
{/if}

<div class="fields">
  <TextField
    label={vesselTexts(locale.language).note}
    optional
    maxLength={BOOK_LIMITS.noteLength}
    bind:value={form.note}
  />
  {#if (leavesCellar || kind === 'transfer') && orders.length > 0}
    <SelectField
      label={text.order}
      options={[
        { value: null, label: text.noOrder },
        ...orders.map(({ id, reference }) => ({ value: id, label: reference })),
      ]}
      bind:value={form.orderId}
    />
  {/if}
</div>

<style>
  .row {
    display: grid;
    grid-template-columns: minmax(0, 1fr) repeat(2, minmax(0, calc(25% - 0.75 * var(--space-3))));
    gap: var(--space-3);
  }

  /* Level with the field's box, under its label. */
  .volume > :global(button) {
    margin-top: calc(1lh + var(--space-1));
  }

  .volume {
    display: flex;
    align-items: start;
    gap: var(--space-1);
  }

  .level {
    display: grid;
    align-content: start;
    gap: var(--space-1);
  }
</style>
