<!-- @component Says what the issued sheets have promised of a vessel, if anything. -->
<script lang="ts">
  import type { Promised } from '../../domain/book/promised.ts';
  import { units } from '../book/units.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import { sheetRoute } from './routes.ts';

  const { promised }: { promised: Promised } = $props();
  const text = $derived(locale.texts.sheets);
</script>

{#if promised.sheets.length > 0}
  <Notice
    tone="info"
    compact
    title={promised.isTaken ? text.vesselReserved : text.reserved(units.volume(promised.reserved))}
  >
    {#snippet aside()}
      {#each promised.sheets as sheet (sheet)}
        <Button onclick={() => goTo(sheetRoute(sheet))}>{text.sheet(sheet)}</Button>
      {/each}
    {/snippet}
  </Notice>
{/if}
