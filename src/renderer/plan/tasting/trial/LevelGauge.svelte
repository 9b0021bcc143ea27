<!-- @component A level against its limits and its desired band. The ring is the plan's level. -->
<script lang="ts">
  import { describeLimits } from '../../../../domain/language/describe-limits.ts';
  import { bandOf, type AxisReading } from '../../profile/readings.ts';
  import { AXIS_END } from '../../profile/scale.ts';
  import { getWording } from '../../wording-context.ts';

  const { axis }: { axis: AxisReading } = $props();
  const wording = $derived.by(getWording());
  const limits = $derived(describeLimits(axis, wording.level(axis.analyte), wording.language));
  const band = $derived(bandOf(axis));

  const across = (position: number): number => 50 + (50 * position) / AXIS_END;
  const at = (level: number): string => `${across(axis.scale.positionOf(level))}%`;
</script>

<div title={limits}>
  <span class="visually-hidden">{limits}</span>
  {#if band}
    <i class="band" style:left="{across(band[0])}%" style:right="{100 - across(band[1])}%"></i>
  {/if}
  {#each [axis.min, axis.max] as limit, side (side)}
    {#if limit !== undefined}<i class="limit" style:left={at(limit)}></i>{/if}
  {/each}
  {#if axis.former !== undefined}<i class="dot plan" style:left={at(axis.former)}></i>{/if}
  {#if axis.obtained !== undefined}<i class="dot" style:left={at(axis.obtained)}></i>{/if}
</div>

<style>
  div {
    position: relative;
    height: 1rem;
    margin-right: var(--space-1);
    background: linear-gradient(var(--line-strong) 0 0) center / 100% 1px no-repeat;
  }

  i {
    position: absolute;
    top: 50%;
    translate: -50% -50%;
  }

  .band {
    min-width: 2px;
    height: 0.5rem;
    border-radius: 2px;
    background: var(--chart-band);
    translate: 0 -50%;
  }

  .limit {
    width: 2px;
    height: 0.8rem;
    background: var(--chart-limit);
  }

  .dot {
    width: 0.5rem;
    height: 0.5rem;
    border-radius: 50%;
    background: var(--accent);
    transition: left 0.15s;
  }

  .plan {
    border: 1px solid var(--moved);
    background: var(--surface);
  }
</style>
