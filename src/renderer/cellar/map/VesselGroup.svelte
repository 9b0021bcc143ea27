<!-- @component Vessels of one kind. Tab stops once in the group, and the arrow keys move in it. -->
<script lang="ts">
  import Button from '../../components/Button.svelte';
  import { indexAfterKey, indexAfterRowKey } from '../../components/keys.ts';
  import { locale } from '../../locale.svelte.ts';
  import type { HoldingSummary } from '../holdings.ts';
  import { sizeOf } from './shapes.ts';
  import VesselTile from './VesselTile.svelte';

  interface Props {
    title: string;
    holdings: readonly HoldingSummary[];
    /** The capacity that is drawn at full size. */
    largest: number;
    compact: boolean;
  }

  const TILES_AT_A_TIME = 600;

  const { title, holdings, largest, compact }: Props = $props();
  const titleId = $props.id();

  let list = $state<HTMLUListElement>();
  let tileLimit = $state(TILES_AT_A_TIME);
  let lastFocused = $state(0);
  const shown = $derived(holdings.slice(0, tileLimit));
  const tabStop = $derived(Math.min(lastFocused, shown.length - 1));

  function moveFrom(index: number, event: KeyboardEvent): void {
    if (!list || event.altKey) return;
    const columns = getComputedStyle(list).gridTemplateColumns.split(' ').length;
    const next =
      indexAfterRowKey(event.key, index, shown.length, columns) ??
      indexAfterKey(event.key, index, shown.length, 'horizontal');
    if (next === undefined) return;
    event.preventDefault();
    list.querySelectorAll('a')[next]?.focus();
  }
</script>

<section class="stack gap-2" aria-labelledby={titleId}>
  <h2 class="minor">
    <span id={titleId}>{title}</span>
    <span class="hint beside-name">{locale.format.number(holdings.length)}</span>
  </h2>
  <ul class="panes gap-2" class:compact bind:this={list}>
    {#each shown as holding, index (holding.vessel.id)}
      <li>
        <VesselTile
          {holding}
          {compact}
          size={sizeOf(holding.vessel.capacity, largest)}
          isTabStop={index === tabStop}
          onfocus={() => (lastFocused = index)}
          onkeydown={(event: KeyboardEvent) => moveFrom(index, event)}
        />
      </li>
    {/each}
  </ul>
  {#if holdings.length > tileLimit}
    <Button variant="quiet" onclick={() => (tileLimit += TILES_AT_A_TIME)}>
      {locale.texts.cellar.showMore(holdings.length - tileLimit)}
    </Button>
  {/if}
</section>

<style>
  ul {
    grid-template-columns: repeat(auto-fill, minmax(12.25rem, 1fr));
  }

  .compact {
    grid-template-columns: repeat(auto-fill, minmax(9rem, 1fr));
    gap: var(--space-1);
  }
</style>
