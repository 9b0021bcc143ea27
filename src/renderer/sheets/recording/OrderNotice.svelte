<!-- @component How far an order has come: what has left, what remains, and the ways on. -->
<script lang="ts">
  import Truck from '@lucide/svelte/icons/truck';
  import type { SheetOrder } from '../../../domain/cellar-work/recording/page.ts';
  import { units } from '../../book/units.ts';
  import { call } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import Notice from '../../components/Notice.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { goTo } from '../../navigation/route.ts';
  import { vesselRoute } from '../../navigation/routes.ts';
  import Sentences from '../Sentences.svelte';
  import { describeClosing } from '../verdict-wording.ts';
  import DispatchDialog from './DispatchDialog.svelte';

  const { sheet, order }: { sheet: number; order: SheetOrder } = $props();
  const text = $derived(locale.texts.sheetVerdict);
  const { reference, status, verdict, waiting, loads, hasStepsLeft } = $derived(order);
  const isShort = $derived(status === 'open' && !hasStepsLeft && verdict !== null);
  const made = $derived(units.volume(verdict?.volume ?? 0));
  const least = $derived(units.volume(order.least));
  const lastLoad = $derived(loads.at(-1));

  const title = $derived.by(() => {
    if (!verdict) return status === 'open' && !hasStepsLeft ? text.stillOpen : undefined;
    if (status === 'dispatched') return text.dispatched;
    if (status === 'blended') return lastLoad ? text.leaving : text.blended;
    if (isShort) return text.stillOpen;
    return lastLoad || waiting.length > 0 ? text.partlyMade : undefined;
  });

  const lines = $derived.by(() => {
    if (!verdict) return [text.notMade];
    const gone = loads.map((load) => text.oneLoad(units.volume(load.volume), load.code, load.date));
    const kept = waiting.map(({ volume, code }) => text.inVessel(units.volume(volume), code));
    return [
      gone.length > 0 && text.gone(units.volume(order.sent), gone),
      isShort ? text.short(made, least) : kept.length > 0 && text.waiting(kept),
      status === 'blended' && kept.length === 0 && text.nothingWaiting,
    ].filter((line) => line !== false);
  });

  let asked = $state<'dispatch' | 'blended' | 'dispatched'>();
  const onclose = (): void => (asked = undefined);
</script>

{#if title}
  <Notice tone="info" title={title(reference)}>
    <Sentences {lines} />
    {#snippet aside()}
      {#if verdict && lastLoad}
        <Button variant="quiet" onclick={() => goTo(vesselRoute(lastLoad.vesselId))}>
          {text.correctLoads}
        </Button>
        {#if status !== 'dispatched' && !hasStepsLeft}
          <Button aria-label={text.closeTitle(reference)} onclick={() => (asked = 'dispatched')}>
            {text.close}
          </Button>
        {/if}
      {/if}
      {#if isShort}
        <Button aria-label={text.acceptTitle(reference)} onclick={() => (asked = 'blended')}>
          {text.acceptShort}
        </Button>
      {:else if waiting.length > 0}
        <Button
          icon={Truck}
          label={text.dispatchTitle(reference)}
          onclick={() => (asked = 'dispatch')}
        >
          {text.dispatch}
        </Button>
      {/if}
    {/snippet}
  </Notice>
{/if}

{#if asked === 'dispatch'}
  <DispatchDialog {sheet} {order} {onclose} />
{:else if asked}
  {@const closing = { sheet, orderId: order.id, status: asked }}
  {@const isAccepting = asked === 'blended'}
  <FormDialog
    title={isAccepting ? text.acceptTitle(reference) : text.closeTitle(reference)}
    submitLabel={isAccepting ? text.acceptShort : text.close}
    onsubmit={() => call('sheets.closeOrder', closing)}
    {onclose}
  >
    <p>{isAccepting ? text.acceptAdvice(made, least) : describeClosing(order, order.sent)}</p>
  </FormDialog>
{/if}
