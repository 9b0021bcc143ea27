<!-- @component How far an axis's limits can go, in the coordinates of `AxisMarks`. -->
<script lang="ts">
  import { REACHES, reachOf } from '../../../domain/asking/reach.ts';
  import { SIDES } from '../../../domain/problem/schema.ts';
  import { COLOURS, SHAPES } from '../offers/reach-signs.ts';
  import { getQuestionQueue } from '../state/question-queue.svelte.ts';
  import type { AxisReading } from './readings.ts';

  const { axis, length, size }: { axis: AxisReading; length: number; size: number } = $props();
  const queue = getQuestionQueue();
  const x = (level: number): number => length * axis.scale.positionOf(level);
  const answers = $derived(
    SIDES.flatMap((side) => {
      const answer = queue.asked(reachOf(`${axis.path}/${side}`))?.answer;
      return answer ? { side, ...answer } : [];
    }),
  );
</script>

<g aria-hidden="true">
  {#each answers as { side, sameError, feasible } (side)}
    {#if sameError && feasible}
      <line
        x1={x(sameError.value)}
        x2={x(feasible.value)}
        stroke-width={0.7 * size}
        style:stroke={COLOURS.feasible}
      />
    {/if}
  {/each}
  {#each REACHES.toReversed() as reach (reach)}
    {#each answers as answer (answer.side)}
      {@const extreme = answer[reach]}
      {#if extreme}
        <path
          data-reach={reach}
          class:unproved={!extreme.proved}
          d={SHAPES[reach]}
          transform="translate({x(extreme.value)}) scale({size / (answer.side === 'min' ? 5 : -5)})"
          style:color={COLOURS[reach]}
        />
      {/if}
    {/each}
  {/each}
</g>

<style>
  g {
    pointer-events: none;
  }

  line {
    opacity: 0.3;
  }

  path {
    fill: currentColor;
  }

  .unproved {
    fill: var(--surface);
    stroke: currentColor;
    stroke-width: 1.5;
  }
</style>
