<script lang="ts">
  import type { GridLine } from '../../domain/import/typed/grid-lines.ts';
  import { units } from '../book/units.ts';
  import { locale } from '../locale.svelte.ts';
  import { wineNameOf } from './naming.ts';

  interface Props {
    line: GridLine;
    isPointed: boolean;
    /** The line above is of the same vessel. */
    follows: boolean;
  }

  const { line, isPointed, follows }: Props = $props();
  const text = $derived(locale.texts.analyses);
  const { vessel, wine, moments } = $derived(line);
  const unnamed = $derived(follows ? text.whichWine : text.severalWines(moments.length));
  const which = $derived(moments.length > 1 ? (wineNameOf(line) ?? unnamed) : '');
</script>

<th
  class="row align-baseline"
  scope="row"
  class:pointed={isPointed}
  title={[vessel.code, wine.lot, which].join(' ')}
>
  <span class="code truncate">{vessel.code}</span>
  <span class="hint truncate grow">{wine.volume > 0 ? wine.lot : text.empty}</span>
  {#if which}<span class="truncate small ink-accent">{which}</span>{/if}
  {#if wine.volume > 0}<span class="volume hint figures">{units.volume(wine.volume)}</span>{/if}
</th>

<style>
  th {
    position: sticky;
    left: 0;
    z-index: 2;
    padding: 0 var(--space-2) 0 var(--space-4);
    border-right: 1px solid var(--line-strong);
    border-bottom: var(--border);
    background: var(--surface);
    line-height: calc(var(--row-height) - 1px);
  }

  .pointed {
    background: var(--accent-wash);
  }

  .code {
    flex: none;
    max-width: 45%;
    font-weight: var(--weight-medium);
  }

  .volume {
    flex: none;
  }
</style>
