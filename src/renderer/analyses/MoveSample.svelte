<!-- @component Offers the other wines of the day to a sample that may be on the wrong one. -->
<script lang="ts">
  import ArrowUpDown from '@lucide/svelte/icons/arrow-up-down';
  import Button from '../components/Button.svelte';
  import Menu from '../components/Menu.svelte';
  import type { MenuItem, OpenerAttributes } from '../components/menu.ts';
  import { locale } from '../locale.svelte.ts';
  import { analysesTexts } from '../messages/analyses.ts';
  import type { Address } from './drafts.ts';
  import { clashes, moveSample, sampleOn } from './moving.ts';
  import { wineNameOf } from './naming.ts';
  import type { Cell, Sheet } from './sheet.svelte.ts';

  interface Props {
    sheet: Sheet;
    cell: Cell;
    onshow: (address: Address) => void;
  }

  const { sheet, cell, onshow }: Props = $props();
  const text = $derived(analysesTexts(locale.language));

  const items = $derived.by((): MenuItem[] => {
    const { line, vessel, analyteId } = cell;
    if (line.after === undefined || sampleOn(sheet, line).length === 0) return [];
    return line.moments
      .filter((wine) => wine !== line.wine)
      .map((wine) => {
        const other = { ...line, after: wine.after, wine };
        const name = wineNameOf(other) ?? '';
        return {
          label: clashes(sheet, line, other) ? text.swapWith(name) : text.takenInstead(name),
          choose: () => {
            moveSample(sheet, line, other);
            onshow({ vessel, after: wine.after, analyteId });
          },
        };
      });
  });
</script>

{#if items.length > 0}
  <Menu label={text.moveSample} {items}>
    {#snippet opener(attributes: OpenerAttributes)}
      <Button icon={ArrowUpDown} {...attributes}>{text.moveSample}</Button>
    {/snippet}
  </Menu>
{/if}
