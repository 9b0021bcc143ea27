<!-- @component One axis of the profile, laid flat. -->
<script lang="ts">
  import { getWording } from '../wording-context.ts';
  import AxisMarks from './AxisMarks.svelte';
  import { type AxisReading, bandOf } from './readings.ts';
  import { AXIS_END } from './scale.ts';

  /** In pixels. */
  const MARGIN = 14;

  const { axis }: { axis: AxisReading } = $props();
  const wording = $derived.by(getWording());

  let width = $state(0);
  const length = $derived(Math.max(width / 2 - MARGIN, 1) / AXIS_END);
  const x = (level: number): number => length * axis.scale.positionOf(level);
  const end = $derived(length * AXIS_END);
  const band = $derived(bandOf(axis));
</script>

<div bind:clientWidth={width}>
  <svg width="100%" height="70">
    <g transform="translate({width / 2} 33)">
      <line class="track" x1={-end} x2={end} />
      <line
        class="allowed"
        x1={axis.min === undefined ? -end : x(axis.min)}
        x2={axis.max === undefined ? end : x(axis.max)}
      />
      {#if band}<line class="band" x1={length * band[0]} x2={length * band[1]} />{/if}
      {#if axis.former !== undefined}
        <path class="former" d="M{x(axis.former)} 9 l5 8 h-10z" />
      {/if}
      {#if axis.obtained !== undefined}
        <path class="obtained" d="M{x(axis.obtained)} 9 l5 8 h-10z" />
        <text x={x(axis.obtained)} y="30">{wording.level(axis.analyte)(axis.obtained)}</text>
      {/if}
      <AxisMarks {axis} {length} size={6.5} />
    </g>
  </svg>
</div>

<style>
  svg {
    display: block;
    overflow: visible;
  }

  .track {
    stroke: var(--line);
    stroke-width: 2;
    stroke-linecap: round;
  }

  .allowed {
    stroke: var(--line-strong);
    stroke-width: 4;
  }

  .band {
    stroke: var(--chart-band);
    stroke-width: 12;
  }

  .former {
    fill: none;
    stroke: var(--moved);
  }

  .obtained,
  text {
    fill: var(--accent);
  }

  text {
    font-size: var(--text-small);
    font-weight: var(--weight-bold);
    text-anchor: middle;
  }
</style>
