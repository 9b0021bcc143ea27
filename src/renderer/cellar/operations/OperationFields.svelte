<script lang="ts">
  import { untrack } from 'svelte';
  import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
  import { meaningOf, OPERATION_KINDS } from '../../../domain/book/ledger/operation-kinds.ts';
  import { hasField } from '../../../domain/book/ledger/operation.ts';
  import type { Directory } from '../../../domain/book/views/directory.ts';
  import { ONE_MILLILITRE } from '../../../domain/units.ts';
  import { liveQuery } from '../../book/live-query.svelte.ts';
  import VolumeField from '../../book/VolumeField.svelte';
  import Button from '../../components/Button.svelte';
  import DateField from '../../components/DateField.svelte';
  import Notice from '../../components/Notice.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { locale } from '../../locale.svelte.ts';
  import LoadWarning from '../../sheets/LoadWarning.svelte';
  import ColourField from './ColourField.svelte';
  import DrawsEditor from './DrawsEditor.svelte';
  import { chosenPlace, readTime, startFrom, volumeAfter, type OperationForm } from './form.ts';
  import LotFields from './LotFields.svelte';
  import PlaceInDay from './PlaceInDay.svelte';
  import UnknownsNotice from './UnknownsNotice.svelte';
  import VesselField from './VesselField.svelte';
  import VolumeChange from './VolumeChange.svelte';

  interface Props {
    form: OperationForm;
    directory: Directory;
    today: string;
    correctedId?: number;
  }

  let { form = $bindable(), directory, today, correctedId }: Props = $props();
  const { operations: text, common } = $derived(locale.texts);

  const { kind, date, vesselId } = $derived(form);
  const meaning = $derived(meaningOf(form));
  const draws = $derived(hasField(kind, 'draws') ? form.draws : undefined);
  const time = $derived(readTime(form.time));
  const before = $derived(chosenPlace(form));
  const placement = $derived({
    id: correctedId,
    kind,
    date,
    time,
    vesselId: vesselId ?? undefined,
    before,
  });
  const volumes = liveQuery('operations.volumesBefore', () => placement);
  const leadUp = liveQuery('operations.leadUp', () => ({
    ...placement,
    sourceIds: draws?.flatMap((draw) => draw.vesselId ?? []),
  }));

  const vessel = $derived(directory.vessels.find(({ id }) => id === vesselId));
  const held = $derived(vessel && volumes.value && (volumes.value[vessel.id] ?? 0));
  const orders = $derived(
    directory.orders.filter(
      ({ id, status }) => status === 'open' || status === 'blended' || id === form.orderId,
    ),
  );

  $effect(() => {
    const former = meaning.wine === 'redescribed' ? leadUp.value?.lots[vesselId ?? 0] : undefined;
    if (former) untrack(() => startFrom(form, former));
  });
</script>

<div class="quarters panes">
  <SelectField
    label={text.operation}
    hint={text.kindHints[kind]}
    options={OPERATION_KINDS.map((value) => ({ value, label: text.kinds[value] }))}
    bind:value={form.kind}
  />
  <DateField label={common.date} bind:value={form.date} />
  <TextField
    label={text.time}
    optional
    problem={form.time && !time ? text.notTime : undefined}
    bind:value={form.time}
  />
</div>

{#if date > today}
  <Notice tone="caution" compact title={text.ahead.afterToday}>
    {text.ahead.afterTodayAdvice}
    {#snippet aside()}
      <Button onclick={() => (form.date = today)}>{text.ahead.dateToday}</Button>
    {/snippet}
  </Notice>
{/if}

{#if draws}
  <DrawsEditor bind:draws={form.draws} {directory} volumes={volumes.value} />
{/if}

<div class="quarters panes">
  <VesselField
    label={draws ? text.into : common.vessel}
    {directory}
    taken={draws?.map((draw) => draw.vesselId) ?? []}
    bind:value={form.vesselId}
  />
  {#if meaning.volume}
    <div class="volume row align-top gap-1">
      <VolumeField
        label={meaning.volume === 'measured' ? text.gauged : common.volume}
        min={meaning.volume === 'measured' ? 0 : ONE_MILLILITRE}
        bind:value={form.volume}
      />
      {#if held && (meaning.volume === 'shipped' || meaning.volume === 'lost')}
        <Button onclick={() => (form.volume = held)}>{text.everything}</Button>
      {/if}
    </div>
  {/if}
  {#if vessel && held !== undefined && (meaning.volume ?? draws)}
    <div class="stack gap-1">
      <span class="hint">{text.levelThen}</span>
      <VolumeChange before={held} after={volumeAfter(form, held)} capacity={vessel.capacity} />
    </div>
  {/if}
</div>

{#if leadUp.value}
  <PlaceInDay bind:form leadUp={leadUp.value} {directory} isNew={correctedId === undefined} />
  <UnknownsNotice bind:form lots={leadUp.value.lots} held={held ?? 0} {directory} />
{/if}

{#if hasField(kind, 'lotName')}
  <div class="fields">
    <TextField
      label={text.blendName}
      placeholder={text.blendNameDefault}
      optional
      bind:value={form.blend.name}
    />
    <ColourField unset={text.blendColourDefault} bind:value={form.blend.colour} />
  </div>
{:else if hasField(kind, 'lot')}
  <LotFields bind:lot={form.lot} {directory} />
{/if}

<div class="fields">
  <TextField
    label={locale.texts.common.note}
    optional
    maxLength={BOOK_LIMITS.noteLength}
    bind:value={form.note}
  />
  {#if hasField(kind, 'orderId') && orders.length > 0}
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

{#if meaning.volume === 'shipped' && vesselId !== null && form.volume && date <= today}
  {@const taken = [{ vesselId, volume: form.volume }]}
  <LoadWarning load={{ orderId: form.orderId, date, draws: taken, operationId: correctedId }} />
{/if}

<style>
  .quarters {
    grid-template-columns: minmax(0, 1fr) repeat(2, minmax(0, calc(25% - 0.75 * var(--space-3))));
  }

  /* Level with the field's box, under its label. */
  .volume > :global(button) {
    margin-top: calc(1lh + var(--space-1));
  }
</style>
