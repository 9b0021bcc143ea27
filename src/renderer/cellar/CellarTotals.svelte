<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import type { Overview } from '../../domain/book/views/overview.ts';
  import { minus } from '../../domain/units.ts';
  import { units } from '../book/units.ts';
  import Facts from '../components/Facts.svelte';
  import { locale } from '../locale.svelte.ts';
  import { hashOf } from '../navigation/route.ts';
  import { valueOf } from './holdings.ts';

  const { cellar }: { cellar: Overview } = $props();
  const text = $derived(locale.texts.cellar);

  const facts = $derived.by(() => {
    const { format } = locale;
    const { volume, capacity } = cellar.totals;
    const inUse = cellar.vessels.filter(({ vessel }) => !vessel.retired);
    const filled = inUse.filter(({ lot }) => lot);
    const { value, unpriced } = valueOf(filled);
    return [
      { label: text.inStock, value: units.volume(volume) },
      { label: text.room, value: units.volume(minus(capacity, volume)) },
      {
        label: text.holdingWine,
        value: text.outOf(format.number(filled.length), format.number(inUse.length)),
      },
      { label: text.value(unpriced), value: value === undefined ? value : format.money(value) },
    ];
  });
</script>

<div class="row gap-1 spread">
  <Facts {facts} />
  {#if cellar.openOrders > 0}
    <a class="row gap-1 spread" href={hashOf({ screen: 'orders' })}>
      {text.openOrders(cellar.openOrders)}<ArrowRight size={15} />
    </a>
  {/if}
</div>

<style>
  a {
    color: var(--accent);
    font-weight: var(--weight-medium);
    text-decoration: none;
  }

  a:hover {
    text-decoration: underline;
  }
</style>
