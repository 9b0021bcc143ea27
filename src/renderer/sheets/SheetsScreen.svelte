<!-- @component `parameter` is the number of a sheet, or `DRAFT`. With neither, all are listed. -->
<script lang="ts">
  import { book } from '../book/book.svelte.ts';
  import DraftPage from './draft/DraftPage.svelte';
  import SheetView from './recording/SheetView.svelte';
  import { DRAFT, originOfDraft } from './routes.ts';
  import SheetList from './SheetList.svelte';

  const { parameter }: { parameter?: string } = $props();
  const number = $derived(/^[1-9]\d{0,14}$/.test(parameter ?? '') ? Number(parameter) : undefined);
  const bookState = $derived(book.state);
</script>

{#if bookState !== undefined}
  {#key `${parameter} ${bookState === 'demo'}`}
    {@const origin = parameter === DRAFT ? originOfDraft() : undefined}
    {#if origin}
      <DraftPage {origin} />
    {:else if number !== undefined}
      <SheetView {number} />
    {:else}
      <SheetList />
    {/if}
  {/key}
{/if}
