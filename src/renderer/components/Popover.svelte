<!-- @component A small panel beside the button that opens it. Escape or a click outside closes it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { OpenerAttributes } from './menu.ts';

  interface Props {
    label: string;
    role?: 'dialog' | 'menu';
    /** Draws the button, with these attributes. */
    opener: Snippet<[OpenerAttributes]>;
    /** Drawn only while it is open. */
    children: Snippet<[close: () => void]>;
  }

  const { label, role = 'dialog', opener, children }: Props = $props();
  const id = $props.id();

  let panel = $state<HTMLElement>();
  let open = $state(false);

  function takeFocus(): void {
    if (open) panel?.querySelector<HTMLElement>('input:enabled, [role=menuitem]')?.focus();
  }
</script>

{@render opener({ popovertarget: id, 'aria-haspopup': role })}
<div
  class="card"
  {id}
  {role}
  popover="auto"
  aria-label={label}
  bind:this={panel}
  onbeforetoggle={({ newState }) => (open ||= newState === 'open')}
  ontoggle={({ newState }) => {
    open = newState === 'open';
    takeFocus();
  }}
>
  {#if open}{@render children(() => panel?.hidePopover())}{/if}
</div>

<style>
  div {
    margin: var(--space-1);
    padding: var(--space-3) var(--space-4) var(--space-4);
    overflow: visible;
    box-shadow: var(--shadow-floating);
    color: var(--ink);
    font-size: var(--text-body);
    font-weight: normal;
    text-align: left;
    white-space: normal;
    position-area: bottom span-left;
    position-try-fallbacks:
      flip-block,
      flip-inline,
      flip-block flip-inline;
  }

  [role='menu'] {
    margin-inline: 0;
    padding: var(--space-1);
    border-radius: var(--radius);
  }
</style>
