<script lang="ts">
  import { VESSEL_KINDS } from '../../../domain/book/ledger/vessel.ts';
  import { locale } from '../../locale.svelte.ts';
  import type { HoldingSummary } from '../holdings.ts';
  import VesselGroup from './VesselGroup.svelte';

  interface Props {
    holdings: readonly HoldingSummary[];
    /** Every vessel, so that a filter does not change the scale. */
    cellar: readonly HoldingSummary[];
  }

  /** About two screens of large tiles. */
  const MOST_LARGE_TILES = 60;

  const { holdings, cellar }: Props = $props();
  const text = $derived(locale.texts.cellar);
  const byKind = $derived(Map.groupBy(holdings, ({ vessel }) => vessel.kind));
  const largest = $derived(cellar.reduce((most, { vessel }) => Math.max(most, vessel.capacity), 0));
</script>

{#each VESSEL_KINDS as kind (kind)}
  {@const group = byKind.get(kind)}
  {#if group}
    <VesselGroup
      title={text.groups[kind]}
      holdings={group}
      {largest}
      compact={holdings.length > MOST_LARGE_TILES}
    />
  {/if}
{/each}
