<!-- @component The choice of a wine and a tool's buttons, beside the tools' tabs if there is room. -->
<script lang="ts" generics="Wine extends string | null">
  import type { Snippet } from 'svelte';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';

  interface Props {
    /** `null` is all the wines. */
    wine: Wine;
    onwine: (wine: Wine) => void;
    offersAll?: boolean;
    children?: Snippet;
  }

  const { wine, onwine, offersAll, children }: Props = $props();
  const workbench = getWorkbench();
  const common = $derived(locale.texts.common);
  const { targets } = $derived(workbench.problem);
</script>

<div class="strip">
  {#if targets.length > 1}
    <select aria-label={common.wine} bind:value={() => wine, onwine}>
      {#each targets as { id } (id)}<option value={id}>{id}</option>{/each}
      {#if offersAll}<option value={null}>{common.allWines}</option>{/if}
    </select>
  {/if}
  {@render children?.()}
</div>

<style>
  select {
    max-width: 13rem;
    font-weight: var(--weight-medium);
  }

  @container tasting (width > 72rem) {
    div {
      position: absolute;
      top: 0;
      right: 0;
    }
  }
</style>
