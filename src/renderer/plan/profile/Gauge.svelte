<!-- @component One axis of the radar, laid flat. It repeats the figures of its row. -->
<script lang="ts">
  import type { Axis } from './readings.ts';
  import { AXIS_END } from './scale.ts';

  const { axis }: { axis: Axis } = $props();
  const percent = (position: number): number => 50 + (50 * position) / AXIS_END;
  const x = (position: number): string => `${percent(position)}%`;
</script>

<svg height="14" aria-hidden="true">
  <line class="track" x1={x(axis.min ?? -AXIS_END)} x2={x(axis.max ?? AXIS_END)} y1="7" y2="7" />
  {#if axis.band}
    <line class="band" x1={x(axis.band[0])} x2={x(axis.band[1])} y1="7" y2="7" />
  {/if}
  {#each ['min', 'max', 'desired'] as const as mark (mark)}
    {@const position = axis[mark]}
    {#if position !== undefined}
      <line class={mark} x1={x(position)} x2={x(position)} y1="2" y2="12" />
    {/if}
  {/each}
  <circle cx={x(axis.obtained)} cy="7" r="4.5" />
</svg>

<style>
  svg {
    display: block;
    width: 10rem;
    overflow: visible;
  }

  .track {
    stroke: var(--line);
    stroke-width: 2;
  }

  .band {
    stroke: var(--chart-band);
    stroke-width: 10;
  }

  .min,
  .max {
    stroke: var(--chart-limit);
  }

  .desired {
    stroke: var(--good);
  }

  circle {
    fill: var(--accent);
    stroke: var(--surface);
  }
</style>
