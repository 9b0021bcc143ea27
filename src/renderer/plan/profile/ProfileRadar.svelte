<script lang="ts">
  import { chart } from '../../components/chart.svelte.ts';
  import Popover from '../../components/Popover.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { getWording } from '../wording-context.ts';
  import AxisEditor from './AxisEditor.svelte';
  import AxisMarks from './AxisMarks.svelte';
  import { layOut } from './radar-layout.ts';
  import { CENTRE, radarOf, RIM } from './radar.ts';
  import { bandOf, type AxisReading } from './readings.ts';
  import { AXIS_END } from './scale.ts';

  const { wine, axes }: { wine: string; axes: readonly AxisReading[] } = $props();
  const wording = $derived.by(getWording());
  const text = $derived(locale.texts.steering);

  let width = $state(0);
  let height = $state(0);
  const { radius, isCrowded, spokes } = $derived(layOut(axes.length, width, height));
  const length = $derived(radius / (AXIS_END - CENTRE));
  const names: (HTMLElement | undefined)[] = $state([]);

  const alongAxis = (index: number): string =>
    `rotate(${spokes[index]?.angle ?? 0}) translate(${-CENTRE * length})`;
</script>

<div class="radar" bind:clientWidth={width} bind:clientHeight={height}>
  {#if radius > 0}
    <!-- The chart's band joins neighbours, so an axis that has none would show no tolerance. -->
    <svg aria-hidden="true">
      {#each axes as axis, index (axis.analyte)}
        {@const band = bandOf(axis)}
        {#if band}
          <line transform={alongAxis(index)} x1={length * band[0]} x2={length * band[1]} />
        {/if}
      {/each}
    </svg>
    <div
      class="outlines of-plan"
      style:width="{2 * (radius + RIM)}px"
      role="img"
      aria-label={locale.texts.result.radar(wine)}
    >
      <canvas {@attach chart(() => radarOf(axes))}></canvas>
    </div>
    <svg>
      {#each axes as axis, index (axis.analyte)}
        <g transform={alongAxis(index)}>
          <AxisMarks
            {axis}
            {length}
            angle={spokes[index]?.angle}
            size={isCrowded ? 2.75 : 4.5}
            onclick={() => names[index]?.click()}
          />
        </g>
      {/each}
    </svg>
    {#each axes as axis, index (axis.analyte)}
      {@const name = wording.analyte(axis.analyte)}
      {@const level =
        axis.obtained === undefined ? '–' : wording.level(axis.analyte)(axis.obtained)}
      <Popover label={text.adjustAxis(name)}>
        {#snippet opener(attributes)}
          <button
            class="bare-control"
            type="button"
            class:crowded={isCrowded}
            style={spokes[index]?.labelStyle}
            aria-label={[text.adjustAxis(name), level, axis.unit].join(' ')}
            title={text.adjustAxis(name)}
            bind:this={names[index]}
            {...attributes}
          >
            <span class="name clamped medium">{name}</span>
            {#if !isCrowded}
              <span class="soft figures of-plan">
                {level}
                <span class="unit truncate">{axis.unit}</span>
              </span>
            {/if}
          </button>
        {/snippet}
        <AxisEditor {axis} />
      </Popover>
    {/each}
  {/if}
</div>

<style>
  .radar {
    position: relative;
    height: 100%;
    anchor-name: --radar;
  }

  /* Beside the radar, so that it can be watched while an axis is edited. */
  .radar > :global([popover]) {
    margin-left: var(--space-3);
    position-anchor: --radar;
    position-area: right;
    position-try-fallbacks: bottom, top;
  }

  .outlines,
  svg {
    position: absolute;
    top: 50%;
    left: 50%;
  }

  .outlines {
    aspect-ratio: 1;
    translate: -50% -50%;
  }

  svg {
    width: 1px;
    height: 1px;
    overflow: visible;
    pointer-events: none;
  }

  line {
    stroke: var(--chart-band);
    stroke-width: 7;
  }

  button {
    position: absolute;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    width: max-content;
    padding: 1px var(--space-1);
    outline-offset: 0;
    font-size: 0.72rem;
    line-height: 1.25;
  }

  button:has(+ :global(:popover-open)) {
    background: var(--accent-wash);
    color: var(--accent);
  }

  .unit {
    display: inline-block;
    max-width: 100%;
    vertical-align: bottom;
  }

  .crowded {
    font-size: 0.6875rem;
  }

  .crowded .name {
    display: block;
    font-weight: normal;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
