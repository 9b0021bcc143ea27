<script lang="ts">
  import ArrowRightLeft from '@lucide/svelte/icons/arrow-right-left';
  import Plus from '@lucide/svelte/icons/plus';
  import Warehouse from '@lucide/svelte/icons/warehouse';
  import type { Overview } from '../../domain/book/views/overview.ts';
  import { book } from '../book/book.svelte.ts';
  import { liveQuery } from '../book/live-query.svelte.ts';
  import Loaded from '../book/Loaded.svelte';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import ExportMenu from '../components/ExportMenu.svelte';
  import Page from '../components/Page.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import AheadNotices from './AheadNotices.svelte';
  import CellarTotals from './CellarTotals.svelte';
  import Ledger from './history/Ledger.svelte';
  import type { HoldingFilter } from './holdings.ts';
  import type { FormSeed } from './operations/form.ts';
  import OperationDialog from './operations/OperationDialog.svelte';
  import Stock from './Stock.svelte';
  import VesselDialog from './vessel/VesselDialog.svelte';

  const VIEWS = ['map', 'table', 'ledger'] as const;

  let { view, filter = $bindable() }: { view?: string; filter: HoldingFilter } = $props();
  const text = $derived(locale.texts.cellar);
  const overview = liveQuery('cellar.overview');
  const tabs = $derived(VIEWS.map((id) => ({ id, label: text.tabs[id] })));

  let addingVessel = $state(false);
  let recording = $state.raw<FormSeed>();

  function record(): void {
    recording = { kind: overview.value?.totals.volume ? 'transfer' : 'opening' };
  }
</script>

<Page title={text.screenName} subtitle={book.settings.winery}>
  {#snippet actions()}
    {#if overview.value?.vessels.length}
      <ExportMenu table={view === 'ledger' ? 'operations' : 'stock'} />
      <Button icon={Plus} onclick={() => (addingVessel = true)}>{text.addVessel}</Button>
      <Button variant="primary" icon={ArrowRightLeft} onclick={record}>{text.record}</Button>
    {/if}
  {/snippet}
  <Loaded query={overview}>
    {#snippet children(cellar: Overview)}
      {#if cellar.vessels.length === 0}
        <EmptyState icon={Warehouse} title={text.noVessels} advice={text.noVesselsAdvice}>
          <Button variant="primary" onclick={() => goTo({ screen: 'import' })}>
            {locale.texts.book.import}
          </Button>
          <Button icon={Plus} onclick={() => (addingVessel = true)}>{text.addVessel}</Button>
          <Button variant="quiet" onclick={() => book.openDemo()}>
            {locale.texts.book.demo}
          </Button>
        </EmptyState>
      {:else}
        <AheadNotices />
        <CellarTotals {cellar} />
        <Tabs
          label={text.views}
          {tabs}
          bind:selected={() => view, (parameter) => goTo({ screen: 'cellar', parameter })}
        >
          {#snippet children(tab: (typeof tabs)[number])}
            {#if tab.id === 'ledger'}
              <Ledger />
            {:else}
              <Stock holdings={cellar.vessels} view={tab.id} bind:filter />
            {/if}
          {/snippet}
        </Tabs>
      {/if}
    {/snippet}
  </Loaded>
</Page>

{#if addingVessel}
  <VesselDialog
    onclose={() => (addingVessel = false)}
    onstock={(vesselId: number) => (recording = { kind: 'opening', vesselId })}
  />
{:else if recording}
  <OperationDialog seed={recording} onclose={() => (recording = undefined)} />
{/if}
