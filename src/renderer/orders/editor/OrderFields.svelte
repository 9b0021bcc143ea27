<!-- @component Who an order is for, when, how much and at what price. -->
<script lang="ts">
  import { ORDER_STATUSES, type OrderDraft } from '../../../domain/book/orders/order.ts';
  import type { Supply } from '../../../domain/planning/supply.ts';
  import { ONE_MILLILITRE } from '../../../domain/units.ts';
  import { units } from '../../book/units.ts';
  import VolumeField from '../../book/VolumeField.svelte';
  import DateField from '../../components/DateField.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { rangeFaults } from '../../components/ranges.ts';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { locale } from '../../locale.svelte.ts';

  interface Props {
    draft: OrderDraft;
    offer: Supply;
    /** Another order has this reference. */
    taken: boolean;
    customers: readonly string[];
  }

  let { draft = $bindable(), offer, taken, customers }: Props = $props();
  const { orders: text, common } = $derived(locale.texts);
  const statuses = $derived(
    ORDER_STATUSES.map((value) => ({ value, label: text.statuses[value] })),
  );

  const volumeFaults = $derived.by(() => {
    const { min, desired, max } = draft.volume;
    const isGiven = (min ?? desired ?? max) !== null;
    return isGiven ? rangeFaults(draft.volume, locale.language) : { desired: text.needsVolume };
  });
  const prices = $derived(
    offer.price && ([units.price(offer.price.min), units.price(offer.price.max)] as const),
  );
</script>

<div class="panes" style:grid-template-columns="repeat(auto-fill, minmax(8.5rem, 1fr))">
  <TextField
    label={text.reference}
    problem={taken ? text.taken : undefined}
    bind:value={draft.reference}
  />
  <TextField label={text.customer} optional suggestions={customers} bind:value={draft.customer} />
  <DateField label={text.dueDate} optional bind:value={draft.dueDate} />
  <SelectField label={common.status} options={statuses} bind:value={draft.status} />
  <div class="amounts stack gap-1">
    <div class="fields">
      {#each ['min', 'desired', 'max'] as const as end (end)}
        <VolumeField
          label={text.volumes[end]}
          optional
          min={ONE_MILLILITRE}
          problem={volumeFaults[end]}
          bind:value={draft.volume[end]}
        />
      {/each}
      <NumberField
        label={text.maxPrice}
        optional
        min={0}
        scale={units.priceScale}
        bind:value={draft.maxPrice}
      />
    </div>
    <p class="hint">{text.inStock(offer.lots, units.volume(offer.volume), prices)}</p>
  </div>
</div>

<style>
  .amounts {
    grid-column-end: span 4;
  }
</style>
