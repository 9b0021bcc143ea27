<!-- @component What an easing does to each wine that it moves. -->
<script lang="ts">
  import { gainOf, type Gain } from '../../../../domain/asking/gains.ts';
  import Popover from '../../../components/Popover.svelte';
  import { locale } from '../../../locale.svelte.ts';
  import Change from '../Change.svelte';

  const MOST_SHOWN = 3;

  const { wines, write }: { wines: Gain['wines']; write: (score: number) => string } = $props();
  const text = $derived(locale.texts.asking);
  const shown = $derived(wines.length > MOST_SHOWN ? wines.slice(0, MOST_SHOWN - 1) : wines);
  const hidden = $derived(wines.slice(shown.length));
</script>

{#snippet list(listed: Gain['wines'])}
  <ul>
    {#each listed as wine (wine.id)}
      <li class="grid-line">
        <span class="truncate" title={wine.id}>{wine.id}</span>
        <span>
          <Change from={write(wine.before)} to={write(wine.after)} />
          {#if gainOf(wine) < 0}<span class="badge tint-caution">{text.worse}</span>{/if}
        </span>
      </li>
    {/each}
  </ul>
{/snippet}

{@render list(shown)}
{#if hidden.length > 0}
  <Popover label={text.eachWine}>
    {#snippet opener(attributes)}
      <button type="button" class="hint own-line dotted" {...attributes}>
        {text.moreWines(hidden.length, hidden.filter((wine) => gainOf(wine) < 0).length)}
      </button>
    {/snippet}
    <div class="all">{@render list(wines)}</div>
  </Popover>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: minmax(3rem, max-content) max-content;
    gap: 0 var(--space-3);
    font-size: var(--text-small);
  }

  .all {
    max-width: 24rem;
    max-height: 50vh;
    overflow-y: auto;
  }
</style>
