<script lang="ts">
  import ArrowRightLeft from '@lucide/svelte/icons/arrow-right-left';
  import Pencil from '@lucide/svelte/icons/pencil';
  import RouteIcon from '@lucide/svelte/icons/route';
  import { fills } from '../../../domain/book/ledger/operation.ts';
  import type { VesselPage } from '../../../domain/book/views/vessel-page.ts';
  import { liveQuery } from '../../book/live-query.svelte.ts';
  import Loaded from '../../book/Loaded.svelte';
  import { units } from '../../book/units.ts';
  import Button from '../../components/Button.svelte';
  import Page from '../../components/Page.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { goTo, hashOf, type Route } from '../../navigation/route.ts';
  import { lotRoute } from '../../navigation/routes.ts';
  import ReservedNotice from '../../sheets/ReservedNotice.svelte';
  import type { FormSeed } from '../operations/form.ts';
  import OperationDialog from '../operations/OperationDialog.svelte';
  import LotSummary from './LotSummary.svelte';
  import VesselDetails from './VesselDetails.svelte';
  import VesselDialog from './VesselDialog.svelte';

  const { id, back }: { id: number; back: Route } = $props();
  const text = $derived(locale.texts.vessel);
  const { cellar: names, common } = $derived(locale.texts);
  const query = liveQuery('vessels.page', () => ({ id }));
  const vessel = $derived(query.value?.vessel);
  const lastFilling = $derived(
    query.value?.history.find(({ operation, cancelled }) => !cancelled && fills(operation, id)),
  );

  let editing = $state(false);
  let recording = $state.raw<FormSeed>();

  const subtitle = $derived.by(() => {
    if (!vessel) return undefined;
    const heel = vessel.heel > 0 && `${text.heel} ${units.volume(vessel.heel)}`;
    return [names.kinds[vessel.kind], units.volume(vessel.capacity), heel, vessel.note]
      .filter(Boolean)
      .join(' · ');
  });

  /** The likeliest operation, with this vessel already chosen for every other kind too. */
  function record(): void {
    if (query.value?.lot) recording = { kind: 'gauge', vesselId: id };
    else recording = { kind: query.value?.history.length ? 'transfer' : 'opening', vesselId: id };
  }
</script>

<Page
  title={vessel?.code ?? common.vessel}
  {subtitle}
  back={{ href: hashOf(back), label: text.back }}
>
  {#snippet actions()}
    {#if vessel}
      <Button icon={Pencil} onclick={() => (editing = true)}>{text.edit}</Button>
      {#if lastFilling}
        <Button icon={RouteIcon} onclick={() => goTo(lotRoute(lastFilling.operation.id))}>
          {query.value?.lot ? text.trace : text.traceLast}
        </Button>
      {/if}
      {#if query.value?.lot}
        <Button
          icon={ArrowRightLeft}
          onclick={() => (recording = { kind: 'transfer', sourceId: id })}
        >
          {text.transferOut}
        </Button>
      {/if}
      <Button variant="primary" onclick={record}>{names.record}</Button>
    {/if}
  {/snippet}
  <Loaded {query}>
    {#snippet children(page: VesselPage)}
      <ReservedNotice promised={page.promised} />
      <LotSummary {page} onedit={() => (recording = { kind: 'relabel', vesselId: id })} />
      <VesselDetails {page} />
    {/snippet}
  </Loaded>
</Page>

{#if editing}
  <VesselDialog page={query.value} onclose={() => (editing = false)} />
{:else if recording}
  <OperationDialog seed={recording} onclose={() => (recording = undefined)} />
{/if}
