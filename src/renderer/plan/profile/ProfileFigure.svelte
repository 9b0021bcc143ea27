<!-- @component A wine's profile, to be steered by hand: a radar, or flat axes where that fails. -->
<script lang="ts">
  import { locale } from '../../locale.svelte.ts';
  import { getWording } from '../wording-context.ts';
  import FlatAxis from './FlatAxis.svelte';
  import ProfileRadar from './ProfileRadar.svelte';
  import ReachLegend from './ReachLegend.svelte';
  import { axesOf, makeRadar, type ProfileLine } from './readings.ts';

  const { wine, readings }: { wine: string; readings: readonly ProfileLine[] } = $props();
  const wording = $derived.by(getWording());
  const text = $derived({ ...locale.texts.result, ...locale.texts.steering });
  const common = $derived(locale.texts.common);
  const axes = $derived(axesOf(readings));
</script>

{#if axes.length === 0}
  <p class="soft">{text.noAxes}</p>
{:else}
  <figure style:--height="clamp(18rem, 100vh - 25rem, 34rem)">
    {#if makeRadar(axes)}
      <div class="radar"><ProfileRadar {wine} {axes} /></div>
    {:else}
      <div class="flat">
        {#each axes as axis (axis.analyte)}
          <h3 class="long-text">
            {wording.analyte(axis.analyte)} <span class="hint regular">{axis.unit}</span>
          </h3>
          <FlatAxis {axis} />
        {/each}
      </div>
    {/if}
    <figcaption class="hint">
      <ul class="strip wrapping">
        <li class="obtained">{text.obtained}</li>
        <li class="former">{text.before}</li>
        <li class="desired">{text.desiredBand}</li>
        <li class="limits">{common.limits}</li>
      </ul>
      <ReachLegend {axes} />
      {makeRadar(axes) ? text.radarHint : text.axisHint}
    </figcaption>
  </figure>
{/if}

<style>
  .radar {
    height: var(--height);
    margin-inline: calc(-1 * var(--space-3));
  }

  .flat {
    max-height: var(--height);
    padding-block: var(--space-2);
    overflow: hidden auto;
    scrollbar-width: thin;
  }

  figcaption {
    margin-top: var(--space-1);
    text-align: center;
  }

  ul {
    justify-content: center;
    gap: 0 var(--space-3);
  }

  li {
    display: flex;
    align-items: center;
    gap: 0.375rem;
  }

  li::before {
    width: 1rem;
    content: '';
  }

  .obtained::before {
    border-top: 2px solid var(--accent);
  }

  .former::before {
    border-top: 2px dotted var(--moved);
  }

  .flat + * :is(.obtained, .former)::before {
    width: auto;
    border: 0;
    color: var(--accent);
    content: '▲' / '';
  }

  .flat + * .former::before {
    color: var(--moved);
    content: '△' / '';
  }

  .desired::before {
    box-sizing: border-box;
    width: 9px;
    height: 9px;
    border: 1.5px solid var(--good);
    border-radius: 50%;
    box-shadow: 0 0 0 2px var(--chart-band);
  }

  .limits::before {
    box-sizing: border-box;
    width: 5px;
    height: 13px;
    border: 1.5px solid var(--chart-limit);
    border-radius: 3px;
  }
</style>
