<script lang="ts">
  import WineOff from '@lucide/svelte/icons/wine-off';
  import { sumOf } from '../../../domain/collections.ts';
  import type { WineOutcome } from '../../../domain/plan/blend.ts';
  import { movesOf, type Move } from '../../../domain/plan/moves.ts';
  import DataTable from '../../components/DataTable.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Panel from '../../components/Panel.svelte';
  import { seriesColour } from '../../components/series.ts';
  import { withoutEmpty, type Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import { volumeFigures } from '../columns.ts';
  import { getWording } from '../wording-context.ts';
  import FlowDiagram from './FlowDiagram.svelte';

  const { wines }: { wines: readonly WineOutcome[] } = $props();
  const wording = $derived.by(getWording());
  const { result: text, common } = $derived(locale.texts);

  let shownWine = $state('');
  let chosen = $state<string>();
  const made = $derived(wines.filter((wine) => wine.volume > 0));
  const only = $derived(made.find(({ id }) => id === shownWine));
  const feeds = (id: string, { recipe }: WineOutcome): boolean =>
    recipe.some(({ from }) => from === id);
  const moves = $derived(
    movesOf(made.filter(({ id }) => !only || id === only.id || feeds(id, only))),
  );

  const colourOf = (wine: string): string => seriesColour(wines.findIndex(({ id }) => id === wine));

  const columns = $derived.by((): Column<Move>[] => [
    {
      heading: text.from,
      value: ({ from, inPlace }) => (inPlace ? `${from} (${text.inPlace})` : from),
    },
    { heading: common.lot, value: ({ from }) => wording.lotIn(from) },
    { heading: text.to, value: ({ to }) => to },
    {
      heading: common.volume,
      ...volumeFigures(wording, ({ volume }: Move) => volume),
      total: wording.volume(sumOf(moves, ({ volume }) => volume)),
    },
  ]);
</script>

{#if moves.length === 0}
  <EmptyState icon={WineOff} title={text.noTransfers} advice={text.noTransfersAdvice} />
{:else}
  <div class="panes align-top" style:grid-template-columns="minmax(0, 1fr) fit-content(40%)">
    <Panel title={text.flow}>
      {#snippet aside()}
        {#if made.length > 1}
          <select aria-label={text.wineShown} bind:value={shownWine}>
            <option value="">{common.allWines}</option>
            {#each made as { id } (id)}<option value={id}>{id}</option>{/each}
          </select>
        {/if}
      {/snippet}
      <FlowDiagram {moves} {colourOf} {chosen} />
    </Panel>
    <div class="list in-view">
      <Panel title={text.transfers}>
        <DataTable
          label={text.transfers}
          exported
          columns={withoutEmpty(columns, moves)}
          rows={moves}
          key="key"
          isChosen={({ key }: Move) => key === chosen}
          onchoose={({ key }: Move) => (chosen = key === chosen ? undefined : key)}
        />
      </Panel>
    </div>
  </div>
{/if}

<style>
  .list {
    --table-height: max(20rem, 100vh - 17rem);
    --text-column-width: 9.5rem;
    min-width: 22rem;
  }

  select {
    max-width: 16rem;
  }
</style>
