<!-- @component What an easing does to each wine that it moves. -->
<script lang="ts">
  import Popover from '../../../components/Popover.svelte';
  import { askingTexts } from '../../../messages/asking.ts';
  import { locale } from '../../../shell/locale.svelte.ts';
  import Change from '../Change.svelte';
  import { type Gain, gainOf } from './gains.ts';

  const MOST_SHOWN = 3;

  const { wines, write }: { wines: Gain['wines']; write: (score: number) => string } = $props();
  const text = $derived(askingTexts(locale.language));
  const shown = $derived(wines.length > MOST_SHOWN ? wines.slice(0, MOST_SHOWN - 1) : wines);
  const hidden = $derived(wines.slice(shown.length));
</script>

{#snippet list(listed: Gain['wines'])}
  <ul>
    {#each listed as wine (wine.id)}
      <li>
        <span class="truncate" title={wine.id}>{wine.id}</span>
        {#if gainOf(wine) < 0}<span class="worse">{text.worse}</span>{/if}
        <span class="change"><Change from={write(wine.before)} to={write(wine.after)} /></span>
      </li>
    {/each}
  </ul>
{/snippet}

{@render list(shown)}
{#if hidden.length > 0}
  <Popover label={text.eachWine}>
    {#snippet opener(attributes)}
      <button type="button" class="hint" {...attributes}>
        {text.moreWines(hidden.length, hidden.filter((wine) => gainOf(wine) < 0).length)}
      </button>
    {/snippet}
    <div class="all">{@render list(wines)}</div>
  </Popover>
{/if}

<style>
  li {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
    font-size: var(--text-small);
  }

  .change {
    margin-left: auto;
  }

  .worse {
    padding: 0 3px;
    border-radius: 3px;
    background: var(--caution-wash);
    color: var(--caution);
  }

  button {
    display: block;
    text-decoration: underline dotted;
    text-underline-offset: 3px;
  }

  .all {
    width: 20rem;
    max-height: 50vh;
    overflow-y: auto;
  }
</style>
