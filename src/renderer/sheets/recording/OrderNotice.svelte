<!-- @component Says that an order is blended or gone, and records its dispatch. -->
<script lang="ts">
  import Truck from '@lucide/svelte/icons/truck';
  import { localDay } from '../../../domain/book/days.ts';
  import type { SheetOrder } from '../../../domain/sheet/page.ts';
  import VolumeField from '../../book/VolumeField.svelte';
  import { call } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import DateField from '../../components/DateField.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import Notice from '../../components/Notice.svelte';
  import { recordingTexts } from '../../messages/sheet-recording.ts';
  import { locale } from '../../shell/locale.svelte.ts';

  const { sheet, order }: { sheet: number; order: SheetOrder } = $props();
  const text = $derived(recordingTexts(locale.language));

  let open = $state(false);
  let date = $state(localDay(new Date()));
  let leaving = $state<SheetOrder['waiting'][number][]>([]);

  function begin(): void {
    leaving = order.waiting.map((vessel) => ({ ...vessel }));
    open = true;
  }

  const draws = $derived(
    leaving
      .filter(({ volume }) => volume > 0)
      .map(({ vesselId, volume }) => ({ vesselId, volume })),
  );
</script>

{#if order.status === 'dispatched'}
  <Notice tone="good" compact title={text.dispatched(order.reference)} />
{:else if order.status === 'blended' && order.waiting.length > 0}
  <Notice tone="info" compact title={text.blended(order.reference)}>
    {text.waiting(order.waiting.map(({ code }) => code))}
    {#snippet aside()}
      <Button icon={Truck} label={text.dispatchTitle(order.reference)} onclick={begin}>
        {text.dispatch}
      </Button>
    {/snippet}
  </Notice>
{/if}

<FormDialog
  bind:open
  title={text.dispatchTitle(order.reference)}
  submitLabel={text.dispatch}
  onsubmit={() => call('sheets.dispatch', { sheet, orderId: order.id, date, draws })}
>
  {#each leaving as vessel (vessel.vesselId)}
    <VolumeField
      label={text.leaving(vessel.code)}
      min={draws.some(({ vesselId }) => vesselId !== vessel.vesselId) ? 0 : 1}
      bind:value={vessel.volume}
    />
  {/each}
  <DateField label={text.date} bind:value={date} />
</FormDialog>
