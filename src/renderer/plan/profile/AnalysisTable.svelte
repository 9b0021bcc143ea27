<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { analyteGap } from '../../../domain/plan/blend.ts';
  import type { LimitSource } from '../../../domain/scenario/provenance.ts';
  import DataTable from '../../components/DataTable.svelte';
  import { inPercent, type Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import LimitField from '../steering/LimitField.svelte';
  import Moved from '../steering/Moved.svelte';
  import SourceTag from '../steering/SourceTag.svelte';
  import { getWording } from '../wording-context.ts';
  import LimitReached from './LimitReached.svelte';
  import { MARKS, type ProfileLine } from './readings.ts';

  /** The best plan often sits on the very edge of a tolerance, give or take a rounding. */
  const NEGLIGIBLE_GAP = 5e-5;
  const FIELDS = [...MARKS, 'weight'] as const;

  const { wine, readings }: { wine: string; readings: readonly ProfileLine[] } = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const { result: text, common } = $derived(locale.texts);

  const deviation = ({ obtained, desired }: ProfileLine): number | undefined =>
    desired === undefined || obtained === undefined ? undefined : obtained / desired - 1;

  const isOnTarget = ({ obtained = NaN, desired = NaN, tolerance }: ProfileLine): boolean =>
    analyteGap(obtained, desired, tolerance) < NEGLIGIBLE_GAP;

  function fullName({ analyte, unit }: ProfileLine): string {
    return unit ? `${wording.analyte(analyte)} (${unit})` : wording.analyte(analyte);
  }

  /** The order sets most limits, so only the law and the label are pointed out. */
  const authorityOver = ({ path }: ProfileLine): LimitSource | undefined =>
    ['max', 'min']
      .map((side) => workbench.sourceAt(`${path}/${side}`))
      .find((source) => source === 'law' || source === 'label');

  const columns = $derived.by((): Column<ProfileLine>[] => [
    { heading: common.analyte, value: fullName, cell: nameCell },
    {
      heading: text.obtained,
      value: ({ analyte, obtained }) => wording.figure(analyte, obtained),
      figure: obtainedCell,
      width: '4.25rem',
    },
    {
      heading: text.gap,
      value: deviation,
      cell: gapCell,
      width: '5rem',
      exported: inPercent(deviation),
    },
    ...FIELDS.map((field) => ({
      heading: locale.texts.steering.fields[field],
      value: (reading: ProfileLine) =>
        field === 'weight' ? reading.weight : wording.figure(reading.analyte, reading[field]),
      figure: fieldCell,
      width: field === 'weight' ? '3.125rem' : '4.375rem',
    })),
  ]);
</script>

{#snippet nameCell(reading: ProfileLine)}
  <div class="name" class:soft={!reading.scale}>
    {wording.analyte(reading.analyte)}
    <span class="hint">{reading.unit}</span>
    <SourceTag source={authorityOver(reading)} />
  </div>
{/snippet}

{#snippet obtainedCell({ analyte, obtained, former }: ProfileLine)}
  {@const write = wording.level(analyte)}
  <span class="obtained of-plan">
    <strong>{obtained === undefined ? '–' : write(obtained)}</strong>
    <span class="arrow"><Moved from={former} to={obtained} {write} brief /></span>
  </span>
{/snippet}

{#snippet gapCell(reading: ProfileLine)}
  {@const gap = deviation(reading)}
  <div class="gap hint figures of-plan row wrapping">
    {#if isOnTarget(reading)}
      <span class="glyph ink-good" role="img" aria-label={text.onTarget} title={text.onTarget}>
        <Check size={14} />
      </span>
    {:else if gap !== undefined}
      {text.signedGap(gap)}
    {/if}
    <LimitReached value={reading.obtained} min={reading.min} max={reading.max} />
  </div>
{/snippet}

{#snippet fieldCell(reading: ProfileLine, column: number)}
  {@const field = FIELDS[column - (columns.length - FIELDS.length)]}
  <!-- A weight counts only with a desired value. -->
  {#if field !== 'weight' || reading.desired !== undefined}
    <LimitField path="{reading.path}/{field}" />
  {/if}
{/snippet}

<DataTable
  label={text.analyses}
  exported="{text.analyses} {wine}"
  {columns}
  rows={readings}
  key="analyte"
/>

<style>
  .name {
    padding-block: 0.1rem;
    line-height: 1.2;
    overflow-wrap: anywhere;
    white-space: normal;
  }

  .name .hint {
    display: inline-block;
    font-weight: normal;
  }

  .obtained {
    position: relative;
  }

  .arrow {
    position: absolute;
    top: 50%;
    left: calc(100% + 4px);
    display: flex;
    translate: 0 -50%;
  }

  .gap {
    gap: 0 var(--space-1);
  }
</style>
