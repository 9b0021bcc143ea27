<!-- @component Explains the signs of `ReachMarks`, once any of these axes has one. -->
<script lang="ts">
  import { REACHES, reachOf } from '../../../domain/asking/reach.ts';
  import { SIDES } from '../../../domain/problem/schema.ts';
  import { locale } from '../../locale.svelte.ts';
  import ReachSign from '../offers/ReachSign.svelte';
  import { getQuestionQueue } from '../state/question-queue.svelte.ts';
  import type { AxisReading } from './readings.ts';

  const { axes }: { axes: readonly AxisReading[] } = $props();
  const queue = getQuestionQueue();
  const isAsked = ({ path }: AxisReading): boolean =>
    SIDES.some((side) => queue.asked(reachOf(`${path}/${side}`)));
</script>

{#if axes.some(isAsked)}
  <p class="strip wrapping">
    {#each REACHES as reach (reach)}
      <span><ReachSign of={reach} /> {locale.texts.reach[reach]}</span>
    {/each}
  </p>
{/if}

<style>
  p {
    justify-content: center;
    gap: 0 var(--space-3);
  }
</style>
