<!-- @component Offers the other wines of the day to a sample that may be on the wrong one. -->
<script lang="ts">
  import ArrowUpDown from '@lucide/svelte/icons/arrow-up-down';
  import type { CellAddress } from '../../domain/import/typed/cell-drafts.ts';
  import Button from '../components/Button.svelte';
  import Menu from '../components/Menu.svelte';
  import type { MenuItem, OpenerAttributes } from '../components/menu.ts';
  import { locale } from '../locale.svelte.ts';
  import type { GridCell, GridEditor } from './editor.svelte.ts';
  import { clashes, moveSample, sampleOn } from './moving.ts';
  import { wineNameOf } from './naming.ts';

  interface Props {
    editor: GridEditor;
    cell: GridCell;
    onshow: (address: CellAddress) => void;
  }

  const { editor, cell, onshow }: Props = $props();
  const text = $derived(locale.texts.analyses);

  const items = $derived.by((): MenuItem[] => {
    const { line, vessel, analyteId } = cell;
    if (line.after === undefined || sampleOn(editor, line).length === 0) return [];
    return line.moments
      .filter((wine) => wine !== line.wine)
      .map((wine) => {
        const other = { ...line, after: wine.after, wine };
        const name = wineNameOf(other) ?? '';
        return {
          label: clashes(editor, line, other) ? text.swapWith(name) : text.takenInstead(name),
          choose: () => {
            moveSample(editor, line, other);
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
