<script lang="ts">
  import type { LotPage } from '../../domain/tracing/lot-views.ts';
  import { liveQuery } from '../book/live-query.svelte.ts';
  import Loaded from '../book/Loaded.svelte';
  import WineAnalyses from '../cellar/vessel/WineAnalyses.svelte';
  import Button from '../components/Button.svelte';
  import Page from '../components/Page.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { locale } from '../locale.svelte.ts';
  import { goTo, hashOf, type Route } from '../navigation/route.ts';
  import { vesselRoute } from '../navigation/routes.ts';
  import LabelClaims from './LabelClaims.svelte';
  import TraceDiagram from './TraceDiagram.svelte';
  import TraceTable from './TraceTable.svelte';

  const TABS = ['near', 'full', 'analyses', 'label'] as const;

  let { id, back, tab = $bindable() }: { id: number; back: Route; tab?: string } = $props();
  const text = $derived(locale.texts.tracing);
  const { cellar: names, common } = $derived(locale.texts);
  const query = liveQuery('lots.page', () => ({ id }));
  const lot = $derived(query.value?.lot);
  const tabs = $derived(TABS.map((id) => ({ id, label: text.lotTabs[id] })));

  const subtitle = $derived.by(() => {
    if (!lot) return undefined;
    const { vessel, since, until, colour, formerNames } = lot;
    return [
      until === null ? text.heldSince(vessel, since) : text.heldUntil(vessel, since, until),
      colour && names.contents[colour],
      formerNames.length > 0 && text.formerly(formerNames),
    ]
      .filter(Boolean)
      .join(' · ');
  });
</script>

<Page
  title={lot ? (lot.name ?? names.unnamedLot) : common.lot}
  {subtitle}
  back={{ href: hashOf(back), label: text.back }}
>
  {#snippet actions()}
    {#if query.value}
      {@const { vesselId, lot } = query.value}
      <Button onclick={() => goTo(vesselRoute(vesselId))}>{text.openVessel(lot.vessel)}</Button>
    {/if}
  {/snippet}
  <Loaded {query}>
    {#snippet children(page: LotPage)}
      <Tabs label={text.views} {tabs} bind:selected={tab}>
        {#snippet children({ id: view }: (typeof tabs)[number])}
          {#if view === 'label'}
            <LabelClaims {page} />
          {:else if view === 'analyses'}
            <WineAnalyses
              series={page.series}
              name={page.lot.name ?? page.lot.vessel}
              vessels={page.vessels}
            />
          {:else}
            <div class="stack" style:--table-height="22rem">
              <TraceDiagram lot={page.lot} trace={page[view]} />
              <TraceTable lot={page.lot} trace={page[view]} side="sources" />
              <TraceTable lot={page.lot} trace={page[view]} side="destinations" />
            </div>
          {/if}
        {/snippet}
      </Tabs>
    {/snippet}
  </Loaded>
</Page>
