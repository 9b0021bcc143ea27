<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { componentTexts } from '../messages/components.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Button from './Button.svelte';

  interface Props {
    open: boolean;
    title: string;
    wide?: boolean;
    children: Snippet;
    actions?: Snippet;
  }

  let { open = $bindable(), title, wide = false, children, actions }: Props = $props();
  const text = $derived(componentTexts(locale.language));
  const titleId = $props.id();

  function followOpen(dialog: HTMLDialogElement): void {
    if (open) dialog.showModal();
    else dialog.close();
  }
</script>

<dialog class:wide aria-labelledby={titleId} onclose={() => (open = false)} {@attach followOpen}>
  {#if open}
    <header>
      <h2 id={titleId}>{title}</h2>
      <Button variant="quiet" icon={X} label={text.close} onclick={() => (open = false)} />
    </header>
    {@render children()}
    {#if actions}<footer>{@render actions()}</footer>{/if}
  {/if}
</dialog>

<style>
  dialog {
    width: 28rem;
    padding: var(--space-4) var(--space-5) var(--space-5);
    border: 0;
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow-floating);
    color: inherit;
  }

  .wide {
    width: 52rem;
  }

  dialog::backdrop {
    background: color-mix(in srgb, var(--ink) 35%, transparent);
  }

  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin: 0 calc(-1 * var(--space-2)) var(--space-3) 0;
  }

  footer {
    display: flex;
    justify-content: end;
    gap: var(--space-2);
    margin-top: var(--space-5);
  }
</style>
