<script lang="ts">
  import { untrack } from 'svelte';
  import {
    analyteSchema,
    unitsOf,
    type BookAnalyte,
  } from '../../../domain/book/analyses/analyte.ts';
  import { nameKey } from '../../../domain/book/names.ts';
  import { unitsLike } from '../../../domain/units.ts';
  import type { CallResult } from '../../../main/handlers/dispatch.ts';
  import { PERCENT } from '../../book/scales.ts';
  import { units } from '../../book/units.ts';
  import { call } from '../../client/index.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import RecordDialog from '../../components/RecordDialog.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { locale } from '../../locale.svelte.ts';

  interface Props {
    /** With none, it adds one of the user's own. */
    analyte?: BookAnalyte & { used: boolean };
    all: readonly BookAnalyte[];
    onclose: () => void;
  }

  const { analyte: opened, all, onclose }: Props = $props();
  const analyte = untrack(() => opened);
  const { analytes: text, common } = $derived(locale.texts);

  const draft = $state({
    name: analyte ? units.analyteName(analyte) : '',
    unit: analyte?.unit ?? '',
    shownUnit: analyte?.shownUnit ?? '',
    tolerance: analyte?.tolerance ?? analyteSchema.shape.tolerance.parse(undefined),
    rough: analyte?.rough ?? false,
  });

  const isOwn = !analyte?.builtIn;
  /** Once levels are kept in a unit, only the way to show them can change. */
  const hasFixedUnit = !!analyte && (analyte.builtIn || analyte.used);
  const shownUnits = $derived(
    (analyte ? unitsOf(analyte) : []).map((value) => ({
      value,
      label: (analyte && units.analyteUnit({ ...analyte, shownUnit: value })) || text.noUnit,
    })),
  );
  const isTaken = $derived(
    all
      .filter(({ id }) => id !== analyte?.id)
      .flatMap(({ id, names }) => [id, ...Object.values(names)])
      .some((name) => nameKey(name) === nameKey(draft.name)),
  );

  function save(): Promise<CallResult<unknown>> {
    const shownUnit = hasFixedUnit ? draft.shownUnit : null;
    return call('analytes.save', {
      analyte: { ...draft, id: analyte?.id ?? draft.name, shownUnit },
    });
  }
</script>

<RecordDialog
  title={analyte ? units.analyteName(analyte) : text.add}
  {draft}
  deletion={analyte && isOwn
    ? {
        ...text.deletion(units.analyteName(analyte)),
        run: () => call('analytes.delete', { id: analyte.id }),
      }
    : undefined}
  onsubmit={save}
  {onclose}
>
  {#if isOwn}
    <TextField
      label={common.name}
      problem={isTaken ? text.taken : undefined}
      bind:value={draft.name}
    />
  {/if}
  {#if hasFixedUnit}
    <SelectField
      label={common.unit}
      hint={shownUnits.length > 1 ? text.unitHint : undefined}
      disabled={shownUnits.length < 2}
      options={shownUnits}
      bind:value={draft.shownUnit}
    />
  {:else}
    <TextField
      label={common.unit}
      optional
      suggestions={unitsLike('g/L')}
      bind:value={draft.unit}
    />
  {/if}
  <NumberField
    label={text.tolerance}
    hint={text.toleranceHint}
    scale={PERCENT}
    min={0}
    max={1}
    bind:value={draft.tolerance}
  />
  {#if isOwn}<Checkbox label={text.rough} hint={text.roughHint} bind:checked={draft.rough} />{/if}
</RecordDialog>
