<!-- @component The questions that can be asked of the plan, one at a time. -->
<script lang="ts" module>
  const TOPICS = ['bottlenecks', 'reach', 'tradeOff'] as const;
  /** It lasts while the user looks at other tabs. */
  let topic = $state<(typeof TOPICS)[number]>('bottlenecks');
</script>

<script lang="ts">
  import ChartSpline from '@lucide/svelte/icons/chart-spline';
  import FoldHorizontal from '@lucide/svelte/icons/fold-horizontal';
  import Funnel from '@lucide/svelte/icons/funnel';
  import Button from '../../components/Button.svelte';
  import { askingTexts } from '../../messages/asking.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import BottlenecksView from './bottlenecks/BottlenecksView.svelte';
  import ReachView from './reach/ReachView.svelte';
  import TradeOffView from './trade-off/TradeOffView.svelte';

  const ICONS = { bottlenecks: Funnel, reach: FoldHorizontal, tradeOff: ChartSpline };

  let { wine = $bindable() }: { wine?: string } = $props();
  const text = $derived(askingTexts(locale.language));
</script>

<div class="stack">
  <div class="topics" role="group" aria-label={text.questions}>
    {#each TOPICS as id (id)}
      <Button icon={ICONS[id]} aria-pressed={topic === id} onclick={() => (topic = id)}>
        {text.topics[id]}
      </Button>
    {/each}
  </div>
  {#if topic === 'bottlenecks'}
    <BottlenecksView />
  {:else if topic === 'reach'}
    <ReachView bind:wine />
  {:else}
    <TradeOffView />
  {/if}
</div>

<style>
  .topics {
    --radius: 1rem;
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }
</style>
