<!-- @component The vessels that pass a filter, as a map or as a table. -->
<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x';
  import { sumOf } from '../../domain/collections.ts';
  import { units } from '../book/units.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import SearchField from '../components/SearchField.svelte';
  import { locale } from '../locale.svelte.ts';
  import {
    contentOf,
    CONTENTS,
    filterHoldings,
    type HoldingFilter,
    type HoldingSummary,
  } from './holdings.ts';
  import CellarMap from './map/CellarMap.svelte';
  import StockTable from './StockTable.svelte';
  import Swatch from './Swatch.svelte';

  interface Props {
    holdings: readonly HoldingSummary[];
    view: 'map' | 'table';
    filter: HoldingFilter;
  }

  let { holdings, view, filter = $bindable() }: Props = $props();
  const text = $derived(locale.texts.cellar);

  const byContent = $derived(Map.groupBy(holdings, contentOf));
  const offered = $derived(
    CONTENTS.filter((content) => byContent.has(content) || content === filter.content),
  );
  const shown = $derived(filterHoldings(holdings, filter, text.contents));

  /** The wine in them, or else how many they are. */
  function amountOf(group: readonly HoldingSummary[] = []): string {
    const wine = sumOf(group, ({ volume }) => volume);
    return wine > 0 ? units.volume(wine) : locale.format.number(group.length);
  }
</script>

<div class="stack">
  <div class="filters row wrapping">
    <SearchField label={text.search} placeholder={text.searchExamples} bind:value={filter.search} />
    <div class="row wrapping" role="group" aria-label={text.show}>
      <button
        class="row wrapping"
        aria-pressed={filter.content === null}
        onclick={() => (filter.content = null)}
      >
        {text.all}
      </button>
      {#each offered as content (content)}
        <button
          class="row wrapping"
          aria-pressed={filter.content === content}
          onclick={() => (filter.content = content)}
        >
          <Swatch {content} />
          {text.contents[content]}
          <span class="hint figures">{amountOf(byContent.get(content))}</span>
        </button>
      {/each}
    </div>
  </div>
  {#if shown.length === 0}
    <EmptyState icon={SearchX} title={text.noMatch} advice={text.noMatchAdvice}>
      <Button onclick={() => (filter = { search: '', content: null })}>{text.showAll}</Button>
    </EmptyState>
  {:else if view === 'map'}
    <CellarMap holdings={shown} cellar={holdings} />
  {:else}
    <StockTable holdings={shown} />
  {/if}
</div>

<style>
  .filters,
  [role='group'],
  button {
    gap: 0.375rem;
  }

  .filters {
    column-gap: var(--space-4);
  }

  button {
    height: 1.75rem;
    padding: 0 var(--space-3);
    border: var(--border);
    border-radius: 1rem;
    background: var(--surface);
  }

  button:hover {
    border-color: var(--line-strong);
  }

  button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-wash);
    color: var(--accent);
    font-weight: var(--weight-bold);
  }
</style>
