<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import { wineIn } from '../../../domain/plan/outcome.ts';
  import Tabs from '../../components/Tabs.svelte';
  import { locale } from '../../locale.svelte.ts';
  import FindingSign from '../notes/FindingSign.svelte';
  import { getWorkbench } from '../state/context.ts';
  import Moved from '../steering/Moved.svelte';
  import { getWording } from '../wording-context.ts';
  import WineView from './WineView.svelte';

  let { selected = $bindable() }: { selected?: string } = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const text = $derived(locale.texts.result);

  const tabs = $derived(workbench.problem.targets.map(({ id }) => ({ id, label: id })));
  type Tab = (typeof tabs)[number];
</script>

{#snippet summary({ id }: Tab)}
  {@const wine = wineIn(workbench.outcome, id)}
  {@const former = wineIn(workbench.former, id)}
  <span class="summary hint figures of-plan row">
    <FindingSign findings={workbench.findings.filter(({ blend }) => blend === id)} />
    {#if !wine}
      –
    {:else if wine.volume === 0}
      {text.notMade}
    {:else if wine.gap !== undefined && workbench.problem.objective === 'profile'}
      {text.offBy(wine.gap)}
      <Moved
        from={former?.gap}
        to={wine.gap}
        write={(gap: number) => locale.format.percent(gap, 2)}
        brief
      />
    {:else if wine.costPerLitre !== null}
      {wording.price(wine.costPerLitre)}/{wording.volumeUnit}
      <Moved from={former?.costPerLitre} to={wine.costPerLitre} write={wording.price} brief />
    {:else}
      {wording.volume(wine.volume)}
    {/if}
    {#if workbench.isLocked(id)}
      <span class="lock" role="img" aria-label={locale.texts.steering.locked}>
        <Lock size={12} />
      </span>
    {/if}
  </span>
{/snippet}

{#snippet view({ id }: Tab)}
  {#key id}<WineView {id} />{/key}
{/snippet}

{#if tabs.length === 1 && tabs[0]}
  {@render view(tabs[0])}
{:else}
  <Tabs
    label={text.wines}
    direction="vertical"
    {tabs}
    bind:selected
    extra={summary}
    children={view}
  />
{/if}

<style>
  .summary {
    gap: 0.375rem;
    white-space: nowrap;
  }

  .lock {
    display: flex;
    margin-left: auto;
    color: var(--accent);
  }
</style>
