<script lang="ts">
  import type { VesselPage } from '../../../domain/book/views/vessel-page.ts';
  import Notice from '../../components/Notice.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { locale } from '../../locale.svelte.ts';
  import History from '../history/History.svelte';
  import JointShares from './JointShares.svelte';
  import WineAnalyses from './WineAnalyses.svelte';

  const { page }: { page: VesselPage } = $props();
  const text = $derived(locale.texts.vessel);
  const { vessel, lot, series, history, directory } = $derived(page);
  const strays = $derived(page.results.filter(({ stray }) => stray));
  let selected = $state<string>();

  const tabs = $derived(
    [
      { id: 'analyses' as const, count: series.length, shown: lot !== null },
      {
        id: 'composition' as const,
        count: lot?.composition.length ?? 0,
        shown: Boolean(lot?.composition.length),
      },
      { id: 'history' as const, count: history.length, shown: true },
    ]
      .filter(({ shown }) => shown)
      .map(({ id, count }) => ({ id, label: text[id], detail: locale.format.number(count) })),
  );
</script>

{#if strays.length > 0}
  <Notice tone="caution" title={text.strays(strays.length)}>
    {text.straysAdvice([...new Set(strays.map(({ date }) => date))])}
  </Notice>
{/if}

<Tabs label={text.details} {tabs} bind:selected>
  {#snippet children(tab: (typeof tabs)[number])}
    {#if tab.id === 'analyses'}
      <WineAnalyses {series} name={vessel.code} vessels={directory.vessels} />
    {:else if tab.id === 'composition'}
      <JointShares {page} />
    {:else}
      <History title={text.history} lines={history} {directory} vesselId={vessel.id} />
    {/if}
  {/snippet}
</Tabs>
