<!-- @component A bench recipe, beside the measuring cylinder that it fills from the bottom up. -->
<script lang="ts">
  import type { Mix } from '../../../../domain/tasting/bench.ts';
  import { departuresIn, type Glass } from '../../../../domain/tasting/flight.ts';
  import { seriesColour } from '../../../components/series.ts';
  import { locale } from '../../../locale.svelte.ts';
  import Letter from '../Letter.svelte';

  interface Props {
    glass: Glass;
    /** Of all the glasses, so that a tank has one colour in each. */
    sources: readonly string[];
  }

  const { glass, sources }: Props = $props();
  const colourOf = (from: string): string => seriesColour(sources.indexOf(from));
  const { millilitres: write } = $derived(locale.texts.bench);
</script>

{#snippet mix({ doses }: Mix)}
  <div class="mix panes">
    <div class="cylinder" aria-hidden="true">
      {#each doses as { from, share } (from)}
        <span style:flex-grow={share} style:background={colourOf(from)}></span>
      {/each}
    </div>
    <dl>
      {#each doses as { from, millilitres, isTooSmall } (from)}
        <dt class="truncate" title={from} style:--colour={colourOf(from)}>{from}</dt>
        <dd class="figures" class:ink-caution={isTooSmall}>
          {isTooSmall ? '▲ ' : ''}{write(millilitres)}
        </dd>
      {/each}
    </dl>
  </div>
{/snippet}

<article class="card column gap-2">
  <header class="row">
    {#each glass.entries as { letter, isPreferred } (letter)}<Letter
        {letter}
        {isPreferred}
      />{/each}
    <strong class="truncate" title={glass.wine}>{glass.wine}</strong>
  </header>
  {#each departuresIn(glass) as words (words)}<p class="hint ink-caution">▲ {words}</p>{/each}
  {#each glass.recipe.preblends as preblend (preblend.id)}
    <p class="hint truncate">{locale.texts.tasting.preblend(preblend.id)}</p>
    {@render mix(preblend)}
    <hr />
  {/each}
  {@render mix(glass.recipe.wine)}
</article>

<style>
  article {
    padding: var(--space-2) var(--space-3) var(--space-3);
  }

  header {
    gap: 0.375rem;
    overflow: hidden;
  }

  hr {
    margin: 0;
    border: 0;
    border-top: var(--border);
  }

  .mix {
    flex: auto;
    grid-template-columns: 1.25rem minmax(0, 1fr);
  }

  .cylinder {
    display: flex;
    flex-direction: column-reverse;
    min-height: 3rem;
    padding: 0.375rem 1px 1px;
    border: 1.5px solid var(--line-strong);
    border-top: 0;
    border-radius: 0 0 5px 5px;
  }

  .cylinder :first-child {
    border-radius: 0 0 3px 3px;
  }

  dl {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-content: start;
    column-gap: var(--space-2);
  }

  dt::before {
    display: inline-block;
    width: 0.5rem;
    height: 0.5rem;
    margin-right: 0.375rem;
    border-radius: 2px;
    background: var(--colour);
    content: '';
  }

  dd {
    font-weight: var(--weight-medium);
    text-align: right;
  }
</style>
