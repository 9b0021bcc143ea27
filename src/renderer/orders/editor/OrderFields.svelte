<!-- @component Who an order is for, when, how much and at what price. -->
<script lang="ts">
  import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
  import { ORDER_STATUSES, type OrderDraft } from '../../../domain/book/order.ts';
  import type { Offer } from '../../../domain/book/planning/offer.ts';
  import { units } from '../../book/units.ts';
  import VolumeField from '../../book/VolumeField.svelte';
  import DateField from '../../components/DateField.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { orderTexts } from '../../messages/orders.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import { rangeFaults } from '../ranges.ts';
  import Section from './Section.svelte';

  interface Props {
    draft: OrderDraft;
    offer: Offer;
    /** Another order has this reference. */
    taken: boolean;
    customers: readonly string[];
  }

  let { draft = $bindable(), offer, taken, customers }: Props = $props();
  const text = $derived(orderTexts(locale.language));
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

<Section title={text.order}>
  <div class="fields">
    <TextField
      label={text.reference}
      problem={taken ? text.taken : undefined}
      bind:value={draft.reference}
    />
    <TextField label={text.customer} optional suggestions={customers} bind:value={draft.customer} />
  </div>
  <div class="fields">
    <DateField label={text.dueDate} optional bind:value={draft.dueDate} />
    <SelectField label={text.status} options={statuses} bind:value={draft.status} />
    <NumberField
      label={text.maxPrice}
      optional
      min={0}
      scale={units.priceScale}
      bind:value={draft.maxPrice}
    />
  </div>
  <div class="fields">
    {#each ['min', 'desired', 'max'] as const as end (end)}
      <VolumeField
        label={text.volumes[end]}
        optional
        min={1}
        problem={volumeFaults[end]}
        bind:value={draft.volume[end]}
      />
    {/each}
  </div>
  <p class="hint">{text.inStock(offer.lots, units.volume(offer.volume), prices)}</p>
  <TextField
    label={text.note}
    optional
    maxLength={BOOK_LIMITS.noteLength}
    bind:value={draft.note}
  />
</Section>
