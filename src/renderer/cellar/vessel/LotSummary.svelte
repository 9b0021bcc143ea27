<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import type { VesselPage } from '../../../domain/book/views/vessel-page.ts';
  import { minus } from '../../../domain/units.ts';
  import { units } from '../../book/units.ts';
  import Button from '../../components/Button.svelte';
  import CompositionBars from '../../components/CompositionBars.svelte';
  import Facts from '../../components/Facts.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { contentOf } from '../holdings.ts';
  import VesselDrawing from '../map/VesselDrawing.svelte';

  const { page, onedit }: { page: VesselPage; onedit: () => void } = $props();
  const { vessel: text, common } = $derived(locale.texts);
  const names = $derived(locale.texts.cellar);
  const { vessel, volume, lot, hue } = $derived(page);
  const content = $derived(contentOf(page));
  const fullness = $derived(volume / vessel.capacity);

  const facts = $derived([
    { label: common.volume, value: units.volume(volume) },
    { label: names.level, value: locale.format.percent(fullness, 0) },
    { label: names.room, value: units.volume(minus(vessel.capacity, volume)) },
    { label: common.colour, value: names.contents[content] },
    {
      label: common.cost,
      value: lot && lot.price !== null ? units.price(lot.price) : text.noPrice,
    },
    { label: common.hue, value: hue === null ? undefined : locale.format.number(hue, 2) },
  ]);
</script>

<section class="card padded row gap-5" style:--drawing-height="7.5rem" aria-label={common.wine}>
  <VesselDrawing kind={vessel.kind} {content} {fullness} size={1} />
  {#if lot}
    <div class="stack">
      <header class="row gap-1">
        <h2>{lot.name ?? names.unnamedLot}</h2>
        <Button variant="quiet" icon={Pencil} label={text.editLot} onclick={onedit} />
      </header>
      <Facts {facts} />
    </div>
    <div>
      {#if lot.composition.length > 0}
        <CompositionBars composition={lot.composition} />
      {:else}
        <p class="soft">{text.noComposition}</p>
      {/if}
    </div>
  {:else}
    <div>
      <h2>{text.isEmpty(vessel.code)}</h2>
      <p class="soft">{vessel.retired ? text.retiredAdvice : text.emptyAdvice}</p>
    </div>
  {/if}
</section>

<style>
  section > div {
    flex: 1;
    min-width: 0;
  }

  h2 {
    font-size: var(--text-title);
    overflow-wrap: anywhere;
  }
</style>
