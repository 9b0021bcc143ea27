<script lang="ts">
  import type { Move } from '../../../domain/plan/moves.ts';
  import { locale } from '../../locale.svelte.ts';
  import { getWording } from '../wording-context.ts';
  import { layOutFlow, type FlowEnd } from './layout.ts';

  interface Props {
    moves: readonly Move[];
    colourOf: (wine: string) => string;
    /** The key of a move to bring forward. */
    chosen?: string;
  }

  const LEAST_HEIGHT = 460;

  const { moves, colourOf, chosen }: Props = $props();
  const wording = $derived.by(getWording());
  const text = $derived(locale.texts.result);
  const layout = $derived(layOutFlow(moves, LEAST_HEIGHT));
  let pointedEnd = $state<string>();

  function emphasisOf({ from, to, key }: Move): string | undefined {
    if (pointedEnd !== undefined) return [from, to].includes(pointedEnd) ? 'strong' : 'faint';
    if (!moves.some((move) => move.key === chosen)) return undefined;
    return key === chosen ? 'strong' : 'faint';
  }
</script>

{#snippet column(ends: readonly FlowEnd[], side: 'tanks' | 'preblends' | 'wines')}
  <div class={side}>
    {#each ends as { id, volume, top, height, lines } (id)}
      <div
        class="end row"
        role="presentation"
        style:margin-top="{top}px"
        style:height="{Math.max(height, 1)}px"
        style:border-color={side === 'tanks' ? undefined : colourOf(id)}
        onpointerenter={() => (pointedEnd = id)}
        onpointerleave={() => (pointedEnd = undefined)}
      >
        <span class="name clamped long-text" style:--lines={lines} title={id}>{id}</span>
        <span class="soft figures">{wording.volume(volume)}</span>
      </div>
    {/each}
  </div>
{/snippet}

<div class="flow" role="img" aria-label={text.flowDescription} style:height="{layout.height}px">
  {@render column(layout.tanks, 'tanks')}
  <svg viewBox="0 0 {100 * layout.spans} {layout.height}" preserveAspectRatio="none">
    {#each layout.ribbons as { move, span, path } (`${span} ${move.key}`)}
      <path
        d={path}
        transform="translate({100 * span})"
        class={emphasisOf(move)}
        style:fill={colourOf(move.to)}
      >
        <title>{move.from} → {move.to} · {wording.volume(move.volume)}</title>
      </path>
    {/each}
  </svg>
  {@render column(layout.preblends, 'preblends')}
  {@render column(layout.wines, 'wines')}
</div>

<style>
  .flow {
    display: grid;
    grid-template-columns: fit-content(30%) minmax(0, 1fr) fit-content(34%);
    margin: var(--space-3) 0 var(--space-2);
    font-size: var(--text-small);
  }

  .tanks,
  .preblends,
  .wines {
    display: grid;
    grid-template-columns: minmax(0, auto);
    min-width: 0;
  }

  .end {
    grid-area: 1 / 1;
    padding: 0 var(--space-2);
    border: 0 solid var(--ink-soft);
    white-space: nowrap;
    cursor: default;
  }

  .tanks .end {
    justify-content: end;
    border-right-width: 6px;
  }

  .wines {
    grid-area: 1 / 3;
  }

  .wines .end {
    border-left-width: 8px;
  }

  .preblends {
    grid-area: 1 / 2;
    justify-self: center;
    max-width: 40%;
  }

  .preblends .end {
    justify-content: center;
    border-inline-width: 6px;
    background: var(--surface-sunken);
  }

  .name {
    font-weight: var(--weight-bold);
    line-height: 1.3;
  }

  svg {
    grid-area: 1 / 2;
    width: 100%;
    height: 100%;
  }

  path {
    opacity: 0.42;
    transition: opacity 0.12s;
  }

  .faint {
    opacity: 0.12;
  }

  .strong,
  path:hover {
    opacity: 0.8;
  }
</style>
