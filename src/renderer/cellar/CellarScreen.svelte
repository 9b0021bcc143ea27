<!-- @component `parameter` is a view of the whole cellar, or the id of a vessel. -->
<script lang="ts">
  import { book } from '../book/book.svelte.ts';
  import { recordIdIn } from '../navigation/routes.ts';
  import CellarOverview from './CellarOverview.svelte';
  import FirstStart from './FirstStart.svelte';
  import type { HoldingFilter } from './holdings.ts';
  import VesselScreen from './vessel/VesselScreen.svelte';

  const { parameter }: { parameter?: string } = $props();
  const vesselId = $derived(recordIdIn(parameter));

  // Kept here, so that coming back from a vessel finds the cellar as it was left.
  let filter = $state<HoldingFilter>({ search: '', content: null });
  let lastView = $state<string>();
  $effect(() => {
    if (vesselId === undefined) lastView = parameter;
  });
</script>

{#if book.state === 'firstStart'}
  <FirstStart />
{:else if book.state !== undefined}
  {#key `${vesselId} ${book.state === 'demo'}`}
    {#if vesselId === undefined}
      <CellarOverview view={parameter} bind:filter />
    {:else}
      <VesselScreen id={vesselId} back={{ screen: 'cellar', parameter: lastView }} />
    {/if}
  {/key}
{/if}
