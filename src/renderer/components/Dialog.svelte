<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack, type Snippet } from 'svelte';
  import { locale } from '../locale.svelte.ts';
  import Button from './Button.svelte';

  interface Props {
    open: boolean;
    title: string;
    wide?: boolean;
    onopen?: () => void;
    /** Called on Escape or the close button, in place of closing. */
    onleave?: () => void;
    /** Called once it has closed and given the focus back. */
    onclose?: () => void;
    children: Snippet;
    actions?: Snippet;
  }

  let {
    open = $bindable(),
    title,
    wide = false,
    onopen,
    onleave = () => (open = false),
    onclose,
    children,
    actions,
  }: Props = $props();
  const common = $derived(locale.texts.common);
  const titleId = $props.id();
  let element: HTMLDialogElement | undefined;

  function followOpen(dialog: HTMLDialogElement): void {
    if (!open) dialog.close();
    if (!open || dialog.open) return;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('form :is(input, select):enabled')?.focus();
    untrack(() => onopen?.());
  }

  /** A second Escape would close the dialog even if its `cancel` event were prevented. */
  function leaveOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    onleave();
  }

  /** When the focused button goes away, keys reach the page. The top dialog's backdrop covers it. */
  function catchStrayKey(event: KeyboardEvent): void {
    const isStray = open && event.target === document.body;
    if (isStray && document.elementFromPoint(0, 0) === element) leaveOnEscape(event);
  }

  function closed(): void {
    open = false;
    onclose?.();
  }
</script>

<svelte:document onkeydown={catchStrayKey} />

<dialog
  bind:this={element}
  class:wide
  aria-labelledby={titleId}
  closedby="none"
  onkeydown={leaveOnEscape}
  onclose={closed}
  {@attach followOpen}
>
  {#if open}
    <header>
      <h2 class="long-text" id={titleId}>{title}</h2>
      <Button variant="quiet" icon={X} label={common.close} onclick={onleave} />
    </header>
    <div class="body scrolls">{@render children()}</div>
    {#if actions}<footer class="strip">{@render actions()}</footer>{/if}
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

  dialog[open] {
    display: flex;
    flex-direction: column;
  }

  /* A form grows and shrinks as it is filled in; its top must not move. */
  dialog:has(:global(form)) {
    max-height: 90vh;
    margin-top: 6vh;
  }

  /* The padding leaves room for focus rings. */
  .body {
    margin: calc(-1 * var(--space-1));
    padding: var(--space-1);
  }

  .wide {
    width: var(--wide-dialog, 52rem);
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
    justify-content: end;
    margin-top: var(--space-5);
  }
</style>
