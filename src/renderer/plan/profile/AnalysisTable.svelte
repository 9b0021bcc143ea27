<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { analyteGap } from '../../../domain/plan/blend.ts';
  import DataTable from '../../components/DataTable.svelte';
  import { type Column, inPercent, withoutEmpty } from '../../components/table.ts';
  import { resultTexts } from '../../messages/result.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import { limitReached } from '../rules.ts';
  import { getWording } from '../wording-context.ts';
  import { describeLimits } from '../wording.ts';
  import Gauge from './Gauge.svelte';
  import type { Reading } from './readings.ts';

  /** The best plan often sits on the very edge of a tolerance, give or take a rounding. */
  const NEGLIGIBLE_GAP = 5e-5;

  const { wine, readings }: { wine: string; readings: readonly Reading[] } = $props();
  const wording = $derived.by(getWording());
  const { language } = $derived(locale);
  const text = $derived(resultTexts(language));

  const write = ({ analyte }: Reading, level: number | undefined): string =>
    level === undefined ? '–' : wording.level(analyte)(level);

  const deviation = ({ obtained, desired }: Reading): number | undefined =>
    desired === undefined ? undefined : obtained / desired - 1;

  const isOnTarget = ({ obtained, desired, tolerance }: Reading): boolean =>
    desired !== undefined && analyteGap(obtained, desired, tolerance) < NEGLIGIBLE_GAP;

  const columns = $derived.by((): Column<Reading>[] => [
    { heading: text.analyte, value: ({ analyte }) => wording.analyte(analyte) },
    { heading: text.unit, value: ({ unit }) => unit || undefined },
    {
      heading: text.obtained,
      value: ({ analyte, obtained }) => wording.figure(analyte, obtained),
      numeric: true,
      cell: obtainedCell,
    },
    {
      heading: text.desired,
      value: ({ analyte, desired }) => wording.figure(analyte, desired),
      numeric: true,
      cell: desiredCell,
    },
    { heading: text.gap, value: deviation, cell: gapCell, exported: inPercent(deviation) },
    {
      heading: text.limits,
      value: (reading) => describeLimits(reading, wording.level(reading.analyte), language),
    },
    {
      heading: text.position,
      value: ({ axis }) => axis?.obtained,
      cell: gaugeCell,
      exported: false,
    },
  ]);
</script>

{#snippet obtainedCell(reading: Reading)}
  <strong>{write(reading, reading.obtained)}</strong>
{/snippet}

{#snippet desiredCell(reading: Reading)}
  {write(reading, reading.desired)}
{/snippet}

{#snippet gapCell(reading: Reading)}
  {@const gap = deviation(reading)}
  {#if isOnTarget(reading)}
    <span class="line on-target"><Check size={14} />{text.onTarget}</span>
  {:else if gap !== undefined}
    {gap > 0 ? text.above(gap) : text.below(-gap)}
  {/if}
{/snippet}

{#snippet gaugeCell(reading: Reading)}
  {@const side = limitReached(reading.obtained, reading)}
  <span class="line">
    {#if reading.axis}<Gauge axis={reading.axis} />{/if}
    {#if side}<span class="hint">{text.reached[side]}</span>{/if}
  </span>
{/snippet}

<DataTable
  label={text.analyses}
  exportName="{text.analyses} {wine}"
  columns={withoutEmpty(columns, readings)}
  rows={readings}
  key={({ analyte }: Reading) => analyte}
/>

<style>
  .line {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }

  .on-target {
    color: var(--good);
  }
</style>
