<!-- @component Why a cell cannot be saved, with the ways to settle it. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { units } from '../book/units.ts';
  import Button from '../components/Button.svelte';
  import { analysesTexts } from '../messages/analyses.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import type { Address, RefusedDraft } from './drafts.ts';
  import type { Sheet } from './sheet.svelte.ts';

  interface Props {
    sheet: Sheet;
    refused: RefusedDraft;
    isAtCursor: boolean;
    /** How many more cells are refused. */
    others: number;
    onshow: (address: Address) => void;
  }

  const LONGEST_QUOTE = 30;

  const { sheet, refused, isAtCursor, others, onshow }: Props = $props();
  const text = $derived(analysesTexts(locale.language));
  const { draft, fault } = $derived(refused);
  const analyte = $derived(sheet.grid.analytes.find(({ id }) => id === draft.analyteId));

  function settle(unmistakable: string): void {
    const address = draft;
    sheet.pointAt(address);
    sheet.type(unmistakable);
    onshow(address);
  }
</script>

<p role="alert">
  <CircleAlert size={16} />
  <strong>
    {text.cellName(draft.vessel, analyte ? units.analyteName(analyte) : draft.analyteId)}
  </strong>
  <span class="truncate">{text.faults[fault.kind](draft.text.slice(0, LONGEST_QUOTE))}</span>
</p>
{#if fault.kind === 'ambiguous' && analyte}
  {#each fault.readings as reading (reading.value)}
    {@const written = sheet.write(reading, analyte)}
    <Button onclick={() => settle(written)}>{written}</Button>
  {/each}
{:else if fault.kind === 'gone'}
  <Button onclick={() => sheet.drop([draft])}>{text.dropCell}</Button>
{:else if !isAtCursor}
  <Button onclick={() => onshow(draft)}>{text.showCell}</Button>
{/if}
{#if others > 0}<span class="others hint">{text.moreFaults(others)}</span>{/if}

<style>
  p {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
    color: var(--danger);
  }

  .others {
    margin: 0 var(--space-2) 0 auto;
  }
</style>
