<!-- @component Explains the signs of `ReachMarks`, once any of these axes has one. -->
<script lang="ts">
  import { REACHES, reachTexts } from '../../../../domain/asking/reach-texts.ts';
  import { locale } from '../../../locale.svelte.ts';
  import type { AxisReading } from '../../profile/readings.ts';
  import { getAgenda } from '../agenda.svelte.ts';
  import { reachOf, SIDES } from './reach.ts';
  import Sign from './Sign.svelte';

  const { axes }: { axes: readonly AxisReading[] } = $props();
  const agenda = getAgenda();
  const isAsked = ({ path }: AxisReading): boolean =>
    SIDES.some((side) => agenda.inquiryInto(reachOf(`${path}/${side}`)));
</script>

{#if axes.some(isAsked)}
  <p>
    {#each REACHES as reach (reach)}
      <span><Sign of={reach} /> {reachTexts(locale.language)[reach]}</span>
    {/each}
  </p>
{/if}

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 var(--space-3);
  }
</style>
