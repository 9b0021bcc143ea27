<!-- @component The recipe of one wine or pre-blend, to type over. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { sumOf } from '../../../../domain/collections.ts';
  import { PROBLEM_LIMITS, type Receiver } from '../../../../domain/problem/schema.ts';
  import { isTarget } from '../../../../domain/problem/sources.ts';
  import {
    leftToDraw,
    sourcesInOrder,
    unbalancedShare,
  } from '../../../../domain/tasting/trial-lines.ts';
  import { batchOf, retyped, volumesInto } from '../../../../domain/tasting/trial.ts';
  import type { Litres } from '../../../../domain/units.ts';
  import { PERCENT } from '../../../book/scales.ts';
  import Button from '../../../components/Button.svelte';
  import Checkbox from '../../../components/Checkbox.svelte';
  import DataTable from '../../../components/DataTable.svelte';
  import Meter from '../../../components/Meter.svelte';
  import Panel from '../../../components/Panel.svelte';
  import type { Column } from '../../../components/table.ts';
  import { roundedScale } from '../../../components/typed-number.ts';
  import { locale } from '../../../locale.svelte.ts';
  import { litreScale } from '../../steering/adjustment-wording.ts';
  import { getWording } from '../../wording-context.ts';
  import SourceName from '../SourceName.svelte';
  import FigureField from './FigureField.svelte';
  import type { TrialBench } from './trial-bench.svelte.ts';

  const { trial, blend }: { trial: TrialBench; blend: Receiver } = $props();
  const wording = $derived.by(getWording());
  const { trial: text, common } = $derived(locale.texts);
  const headings = $derived(locale.texts.result);

  const { bench } = $derived(trial);
  const { by, typed, volume: batch, followsPlan } = $derived(trial.draftOf(blend.id));
  const sources = $derived(sourcesInOrder(bench, blend));
  const volumes = $derived(volumesInto(bench, blend));
  const total = $derived(sumOf(volumes.values(), (volume) => volume));
  const whole = $derived(by === 'share' ? batchOf(bench, blend) : total);
  const unbalanced = $derived(unbalancedShare(bench, blend));

  const volumeOf = (from: string): number => volumes.get(from) ?? 0;
  const shareOf = (from: string): number => (whole > 0 ? volumeOf(from) / whole : 0);
  const litres = $derived(litreScale(wording));

  const leftIn = (from: string): number | undefined =>
    leftToDraw(bench.problem, trial.assessment, from);

  const columns = $derived.by((): Column<string>[] => [
    { heading: common.tank, value: (from) => from, cell: nameCell },
    { heading: text.left, value: leftIn, figure: leftCell, width: '6.5rem' },
    {
      heading: common.volume,
      value: volumeOf,
      figure: volumeCell,
      width: '7.5rem',
      total: wording.volume(total),
    },
    {
      heading: common.share,
      value: shareOf,
      figure: shareCell,
      width: by === 'share' ? '7.5rem' : '9.5rem',
      total: locale.format.percent(whole > 0 ? total / whole : 0),
    },
  ]);
</script>

{#snippet nameCell(id: string)}<SourceName {id} />{/snippet}

{#snippet leftCell(from: string)}
  {@const left = leftIn(from)}
  {#if left !== undefined}
    <span class={left < -1e-3 ? 'ink-danger bold' : 'soft'}>
      {wording.volume(Math.abs(left) <= 1e-3 ? 0 : left)}
    </span>
  {/if}
{/snippet}

{#snippet field(from: string)}
  <FigureField
    label={text.figure(from, blend.id)}
    scale={by === 'share' ? roundedScale(PERCENT) : litres}
    max={by === 'share' ? 1 : PROBLEM_LIMITS.litres}
    value={typed.get(from) ?? null}
    otherwise={by === 'share' ? shareOf(from) : volumeOf(from)}
    onvalue={(figure: number | null) => trial.type(blend.id, from, figure)}
  />
{/snippet}

{#snippet volumeCell(from: string)}
  {#if by === 'volume'}
    {@render field(from)}
  {:else if volumeOf(from) > 0}
    {wording.volume(volumeOf(from))}
  {/if}
{/snippet}

{#snippet shareCell(from: string)}
  {#if by === 'share'}
    {@render field(from)}
  {:else if volumeOf(from) > 0}
    <span class="row spread">
      <Meter fraction={shareOf(from)} />{locale.format.percent(shareOf(from))}
    </span>
  {/if}
{/snippet}

<Panel title={isTarget(blend) ? headings.recipe : common.preblend}>
  {#snippet aside()}
    <span class="soft truncate grow" title={blend.id}>{blend.id}</span>
    <div role="group" aria-label={text.typeIn}>
      {#each ['volume', 'share'] as const as way (way)}
        <Button
          variant="quiet"
          aria-pressed={by === way}
          onclick={() => trial.change(blend.id, retyped(bench, blend, way))}
        >
          {text.by[way]}
        </Button>
      {/each}
    </div>
  {/snippet}
  <div class="options row spread">
    {#if bench.plan.length > 0}
      <Checkbox
        label={text.followsPlan}
        bind:checked={() => followsPlan, (followsPlan) => trial.change(blend.id, { followsPlan })}
      />
    {/if}
    {#if by === 'share'}
      <div class="batch row">
        <span aria-hidden="true">{text.batch}</span>
        <FigureField
          label={text.batch}
          scale={litres}
          max={PROBLEM_LIMITS.litres}
          value={batch}
          otherwise={whole}
          onvalue={(volume: Litres | null) => trial.change(blend.id, { volume })}
        />
      </div>
    {/if}
  </div>
  {#key by}
    <DataTable
      label={text.recipeOf(blend.id)}
      {columns}
      rows={sources}
      key={(from: string) => from}
      maxHeight="max(14rem, 100vh - 24rem)"
    />
  {/key}
  {#if unbalanced !== undefined}
    <p class="row ink-caution" role="status"><TriangleAlert size={14} />{text.sum(unbalanced)}</p>
  {:else if followsPlan && bench.plan.length > 0}
    <p class="hint">{text.hint[by]}</p>
  {/if}
</Panel>

<style>
  [role='group'] {
    --control-height: 1.625rem;
    display: flex;
    gap: 2px;
  }

  .options {
    min-height: 1.75rem;
  }

  .batch {
    display: grid;
    grid-template-columns: auto 7rem;
    margin-left: auto;
  }
</style>
