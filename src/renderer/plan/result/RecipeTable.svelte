<script lang="ts">
  import type { Ingredient, WineOutcome } from '../../../domain/plan/blend.ts';
  import type { Problem } from '../../../domain/problem/schema.ts';
  import DataTable from '../../components/DataTable.svelte';
  import Meter from '../../components/Meter.svelte';
  import { type Column, inPercent } from '../../components/table.ts';
  import { resultTexts } from '../../messages/result.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import { volumeFigures } from '../columns.ts';
  import { getWording } from '../wording-context.ts';
  import { describeComposition } from '../wording.ts';

  const { problem, wine }: { problem: Problem; wine: WineOutcome } = $props();
  const wording = $derived.by(getWording());
  const { language, format } = $derived(locale);
  const text = $derived(resultTexts(language));
  const rows = $derived(wine.recipe.toSorted((a, b) => b.volume - a.volume));

  function describe({ from, inPlace }: Ingredient): string {
    if (inPlace) return text.inPlace;
    const base = problem.bases.find(({ id }) => id === from);
    const composition = base && describeComposition(base.composition, language);
    return [wording.lotIn(from), composition].filter(Boolean).join(' · ');
  }

  const columns = $derived.by((): Column<Ingredient>[] => [
    { heading: text.tank, value: ({ from }) => from, cell: tankCell, total: text.total },
    {
      heading: text.volume,
      ...volumeFigures(wording, ({ volume }: Ingredient) => volume),
      total: wording.volume(wine.volume),
    },
    {
      heading: text.share,
      value: ({ share }) => share,
      numeric: true,
      cell: shareCell,
      exported: inPercent(({ share }) => share),
    },
  ]);
</script>

{#snippet tankCell(ingredient: Ingredient)}
  {@const detail = describe(ingredient)}
  <div class="tank">
    <span class="name">{ingredient.from}</span>
    <span class="detail hint truncate" title={detail}>{detail}</span>
  </div>
{/snippet}

{#snippet shareCell({ share }: Ingredient)}
  <Meter fraction={share} /><span class="share">{format.percent(share)}</span>
{/snippet}

<DataTable
  label={text.recipe}
  exportName="{text.recipe} {wine.id}"
  {columns}
  {rows}
  key={({ from }: Ingredient) => from}
/>

<style>
  .tank {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
    width: 14.5rem;
  }

  .name {
    overflow-wrap: anywhere;
    white-space: normal;
  }

  .detail {
    flex: 1;
    font-weight: normal;
  }

  .share {
    display: inline-block;
    width: 3.25rem;
  }
</style>
