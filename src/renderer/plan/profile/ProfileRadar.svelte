<script lang="ts">
  import { chart } from '../../components/chart.svelte.ts';
  import Panel from '../../components/Panel.svelte';
  import { resultTexts } from '../../messages/result.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import { getWording } from '../wording-context.ts';
  import { isCrowded, radarOf } from './radar.ts';
  import type { AxisReading } from './readings.ts';

  const { wine, axes }: { wine: string; axes: readonly AxisReading[] } = $props();
  const wording = $derived.by(getWording());
  const text = $derived(resultTexts(locale.language));
</script>

<Panel title={text.profile}>
  {#snippet aside()}
    <ul class="hint">
      <li class="obtained">{text.obtained}</li>
      {#if axes.some(({ desired }) => desired !== undefined)}
        <li class="desired">{text.desiredBand}</li>
      {/if}
      {#if axes.some(({ min, max }) => (min ?? max) !== undefined)}
        <li class="limits">{text.limits}</li>
      {/if}
    </ul>
  {/snippet}
  <div class:crowded={isCrowded(axes)} role="img" aria-label={text.radar(wine)}>
    <canvas {@attach chart(() => radarOf(axes, wording))}></canvas>
  </div>
  <p class="hint">{text.radarHint}</p>
</Panel>

<style>
  div {
    position: relative;
    height: clamp(20rem, 100vh - 24.5rem, 32rem);
  }

  .crowded {
    height: 30rem;
  }

  p {
    margin-top: var(--space-1);
    text-align: center;
  }

  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-4);
  }

  li {
    display: flex;
    align-items: center;
    gap: 0.375rem;
  }

  li::before {
    width: 1.125rem;
    content: '';
  }

  .obtained::before {
    border-top: 2px solid var(--accent);
  }

  .desired::before {
    height: 9px;
    border-block: 4px solid var(--chart-band);
    background: var(--good);
  }

  .limits::before {
    border-top: 1px dashed var(--chart-limit);
  }
</style>
