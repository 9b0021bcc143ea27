<script lang="ts">
  import { sharesBy, TRAITS, type Part, type TraitShare } from '../../domain/composition.ts';
  import { locale } from '../locale.svelte.ts';
  import { seriesColour } from './series.ts';

  const { composition }: { composition: readonly Part[] } = $props();
  const { components: text, common } = $derived(locale.texts);
  const traits = $derived(
    TRAITS.map((trait) => ({ trait, shares: sharesBy(composition, trait) })).filter(({ shares }) =>
      shares.some(({ value }) => value !== null),
    ),
  );

  const colourOf = ({ value }: TraitShare, index: number): string =>
    value === null ? 'var(--line-strong)' : seriesColour(index);
</script>

<dl>
  {#each traits as { trait, shares } (trait)}
    <dt class="hint">{common[trait]}</dt>
    <dd>
      <div class="bar" aria-hidden="true">
        {#each shares as part, index (part.value)}
          <span style:flex-grow={part.share} style:background={colourOf(part, index)}></span>
        {/each}
      </div>
      <ul class="strip wrapping">
        {#each shares as part, index (part.value)}
          <li>
            <span class="swatch" style:background={colourOf(part, index)}></span>
            {part.value ?? text.unknownPart}
            <span class="soft figures">{locale.format.percent(part.share)}</span>
          </li>
        {/each}
      </ul>
    </dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: var(--space-2) var(--space-4);
  }

  .bar {
    display: flex;
    gap: 2px;
    height: 6px;
    margin: 6px 0 var(--space-1);
    overflow: hidden;
    border-radius: 3px;
  }

  ul {
    gap: 0 var(--space-3);
    font-size: var(--text-small);
    overflow-wrap: anywhere;
  }

  .swatch {
    display: inline-block;
    width: 8px;
    height: 8px;
    border-radius: 2px;
  }
</style>
