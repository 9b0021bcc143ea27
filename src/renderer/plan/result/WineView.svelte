<script lang="ts">
  import WineOff from '@lucide/svelte/icons/wine-off';
  import type { WineOutcome } from '../../../domain/plan/blend.ts';
  import type { Problem, Target } from '../../../domain/problem/schema.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import CompositionBars from '../../components/CompositionBars.svelte';
  import Facts from '../../components/Facts.svelte';
  import Panel from '../../components/Panel.svelte';
  import { resultTexts } from '../../messages/result.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import AnalysisTable from '../profile/AnalysisTable.svelte';
  import ProfileRadar from '../profile/ProfileRadar.svelte';
  import { radarAxes, readingsOf } from '../profile/readings.ts';
  import { getWording } from '../wording-context.ts';
  import RecipeTable from './RecipeTable.svelte';
  import RuleTable from './RuleTable.svelte';

  const { problem, target, wine }: { problem: Problem; target: Target; wine: WineOutcome } =
    $props();
  const wording = $derived.by(getWording());
  const { language, format } = $derived(locale);
  const text = $derived(resultTexts(language));
  const readings = $derived(readingsOf(problem, target, wine));
  const axes = $derived(radarAxes(readings));

  /** The limits fill the room that a missing radar or composition leaves. */
  const rulesPlace = $derived.by(() => {
    if (axes.length === 0) return 'besideRecipe';
    return wine.composition.length === 0 ? 'underRecipe' : 'last';
  });

  const facts = $derived.by(() => {
    const alcohol = readings.find(({ analyte }) => analyte.toLowerCase() === 'alcohol');
    const { volume, costPerLitre, error } = wine;
    const hasProfile = [target.volume, ...readings].some(({ desired }) => desired !== undefined);
    return [
      { label: text.volume, value: wording.volume(volume) },
      {
        label: text.unitCost(wording.volumeUnit),
        value: costPerLitre === null ? text.noPrice : wording.price(costPerLitre),
      },
      { label: text.alcohol, value: alcohol && format.measure(alcohol.obtained, alcohol.unit) },
      {
        label: target.importance === 1 ? text.profileGap : text.weightedGap,
        value: hasProfile ? format.percent(error, 2) : undefined,
      },
    ];
  });
</script>

<article class="stack" aria-label={wine.id}>
  <header>
    <h2>{wine.id}</h2>
    {#if wine.volume > 0}<Facts {facts} />{/if}
  </header>
  {#if wine.volume === 0}
    <EmptyState icon={WineOff} title={text.notMade} advice={text.notMadeAdvice} />
  {:else}
    <div class="columns">
      <div class="column">
        <Panel title={text.recipe}><RecipeTable {problem} {wine} /></Panel>
        {#if wine.composition.length > 0}
          <Panel title={text.composition}><CompositionBars composition={wine.composition} /></Panel>
        {/if}
        {#if rulesPlace === 'underRecipe'}{@render rules()}{/if}
      </div>
      {#if axes.length > 0}
        <ProfileRadar wine={wine.id} {axes} />
      {:else}
        {@render rules()}
      {/if}
    </div>
    {#if readings.length > 0}
      <Panel title={text.analyses}><AnalysisTable wine={wine.id} {readings} /></Panel>
    {/if}
    {#if rulesPlace === 'last'}{@render rules()}{/if}
  {/if}
</article>

{#snippet rules()}
  <Panel title={text.rules}><RuleTable {target} {wine} /></Panel>
{/snippet}

<style>
  article {
    container-type: inline-size;
  }

  header {
    display: flex;
    align-items: center;
    gap: var(--space-5);
    padding: 0 var(--space-4);
  }

  h2 {
    flex: 1;
    font-size: var(--text-title);
    overflow-wrap: anywhere;
  }

  .columns {
    --text-column-width: 11rem;
  }

  .columns,
  .column {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
  }

  @container (width > 52rem) {
    .columns {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
  }
</style>
