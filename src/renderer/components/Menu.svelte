<script lang="ts">
  import type { Snippet } from 'svelte';
  import { indexAfterKey } from './keys.ts';
  import type { MenuItem, OpenerAttributes } from './menu.ts';
  import Popover from './Popover.svelte';

  interface Props {
    label: string;
    opener: Snippet<[OpenerAttributes]>;
    items: readonly MenuItem[];
  }

  const { items, ...popover }: Props = $props();

  function moveFrom(index: number, event: KeyboardEvent & { currentTarget: Element }): void {
    const next = indexAfterKey(event.key, index, items.length, 'vertical');
    if (next === undefined) return;
    event.preventDefault();
    event.currentTarget.parentElement?.querySelectorAll('button')[next]?.focus();
  }
</script>

<Popover role="menu" {...popover}>
  {#snippet children(close: () => void)}
    {#each items as { label, choose }, index (label)}
      <button
        class="bare-control"
        type="button"
        role="menuitem"
        tabindex="-1"
        onclick={() => {
          close();
          choose();
        }}
        onkeydown={(event) => (event.key === 'Tab' ? close() : moveFrom(index, event))}
      >
        {label}
      </button>
    {/each}
  {/snippet}
</Popover>

<style>
  button {
    display: block;
    width: 100%;
    padding: 0.375rem var(--space-3);
    outline-offset: -2px;
    white-space: nowrap;
  }
</style>
