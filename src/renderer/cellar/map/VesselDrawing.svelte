<!-- @component A tank or a stack of barrels, filled to its level. Its owner gives the same in words. -->
<script lang="ts">
  import type { Vessel } from '../../../domain/book/ledger/vessel.ts';
  import type { Content } from '../holdings.ts';
  import { barrelsOf, CANVAS, tankOf } from './shapes.ts';

  interface Props {
    kind: Vessel['kind'];
    content: Content;
    /** The fraction of its capacity that it holds. */
    fullness: number;
    /** From 0 to 1. */
    size: number;
  }

  /** So that a heel of wine never looks like none. */
  const LEAST_VISIBLE = 0.06;

  const { kind, content, fullness, size }: Props = $props();
  const shape = $derived(kind === 'tank' ? tankOf(size) : barrelsOf(size));
  const headspace = $derived(100 * (1 - Math.max(fullness, LEAST_VISIBLE)));
</script>

<svg
  viewBox="0 0 {CANVAS.width} {CANVAS.height}"
  class={kind}
  class:retired={content === 'retired'}
  aria-hidden="true"
>
  <path class="fittings" d={shape.fittings} />
  {#each shape.bodies as body, index (index)}
    <path class="inside" d={body} />
    {#if fullness > 0}
      <path
        d={body}
        style:fill="var(--wine-{content})"
        style:clip-path="inset({headspace}% 0 0) fill-box"
      />
    {/if}
    <path class="wall" d={body} />
  {/each}
  <path class="sheen" d={shape.sheen} />
</svg>

<style>
  svg {
    --wall: #8f8a8b;
    height: var(--drawing-height, 5rem);
    fill: none;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .barrels {
    --wall: #a4794b;
  }

  .retired {
    opacity: 0.45;
    stroke-dasharray: 3 4;
  }

  .inside {
    fill: var(--paper);
  }

  .wall,
  .fittings {
    stroke: var(--wall);
    stroke-width: 1.5;
  }

  .barrels .wall {
    stroke-width: 2.5;
  }

  .sheen {
    stroke: rgb(255 255 255 / 35%);
    stroke-width: 3;
  }
</style>
