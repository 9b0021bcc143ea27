<script lang="ts">
  import { untrack } from 'svelte';
  import { localDay } from '../../../domain/book/days.ts';
  import type { SheetOrder } from '../../../domain/cellar-work/recording/page.ts';
  import { sumOf } from '../../../domain/collections.ts';
  import { minus, ONE_MILLILITRE, plus } from '../../../domain/units.ts';
  import { units } from '../../book/units.ts';
  import VolumeField from '../../book/VolumeField.svelte';
  import { call } from '../../client/index.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import DateField from '../../components/DateField.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import { locale } from '../../locale.svelte.ts';
  import LoadWarning from '../LoadWarning.svelte';
  import { describeClosing } from '../verdict-wording.ts';

  interface Props {
    sheet: number;
    order: SheetOrder;
    onclose: () => void;
  }

  const { sheet, order: current, onclose }: Props = $props();
  const text = $derived(locale.texts.sheetVerdict);
  const order = untrack(() => current);

  let date = $state(localDay(new Date()));
  let acceptsDepartures = $state(false);
  const leaving = $state(order.waiting.map((vessel) => ({ ...vessel, most: vessel.volume })));
  const draws = $derived(
    leaving
      .filter(({ volume }) => volume > 0)
      .map(({ vesselId, volume }) => ({ vesselId, volume })),
  );
  const sent = $derived(
    plus(
      order.sent,
      sumOf(draws, ({ volume }) => volume),
    ),
  );
  const rest = $derived(sumOf(leaving, ({ most, volume }) => Math.max(0, minus(most, volume))));

  /** Until the user says, a load is the last if it takes all that is there. */
  let said = $state<boolean>();
  const isLast = $derived(!order.hasStepsLeft && (said ?? rest === 0));
  const outcome = $derived(
    isLast ? describeClosing(order, sent) : text.staysReserved(units.volume(rest)),
  );
  const load = $derived({ orderId: order.id, date, draws });
</script>

<FormDialog
  title={text.dispatchTitle(order.reference)}
  submitLabel={text.dispatch}
  onsubmit={() => call('sheets.dispatch', { sheet, ...load, isLast, acceptsDepartures })}
  {onclose}
>
  <div class="fields">
    {#each leaving as vessel (vessel.vesselId)}
      <VolumeField
        label={text.volumeFrom(vessel.code)}
        hint={text.canTake(units.volume(vessel.most))}
        min={draws.some(({ vesselId }) => vesselId !== vessel.vesselId) ? 0 : ONE_MILLILITRE}
        bind:value={vessel.volume}
      />
    {/each}
    <DateField label={locale.texts.common.date} bind:value={date} />
  </div>
  {#if !order.hasStepsLeft}
    <Checkbox label={text.isLast} hint={outcome} bind:checked={() => isLast, (is) => (said = is)} />
  {/if}
  <LoadWarning {load} bind:isAccepted={acceptsDepartures} />
</FormDialog>
