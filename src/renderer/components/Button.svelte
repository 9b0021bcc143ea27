<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon.ts';

  interface Props extends HTMLButtonAttributes {
    /** A screen has one `primary` button: the next thing to do. */
    variant?: 'primary' | 'plain' | 'quiet';
    icon?: Icon;
    /** The name and tooltip of a button that shows only its icon. */
    label?: string;
  }

  const { variant = 'plain', icon: Glyph, label, children, ...attributes }: Props = $props();
</script>

<button
  type="button"
  class={[variant, { square: !children }]}
  aria-label={label}
  title={label}
  {...attributes}
>
  {#if Glyph}<Glyph size={15} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: var(--space-2);
    height: var(--control-height);
    padding: 0 var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
    font-weight: var(--weight-medium);
    white-space: nowrap;
    transition: background-color 0.12s;
  }

  button:hover:enabled {
    background: var(--surface-sunken);
  }

  button[aria-busy='true'] {
    opacity: 0.7;
    cursor: progress;
  }

  button[aria-pressed='true'],
  button[aria-pressed='true']:hover:enabled {
    border-color: transparent;
    background: var(--accent-wash);
    color: var(--accent);
  }

  /* Unlike `disabled` it keeps the focus, and it fades late, so that a short wait is not seen. */
  button[aria-disabled='true'] {
    opacity: 0.4;
    cursor: default;
    transition: opacity 0.1s 0.2s;
  }

  button:disabled {
    opacity: 0.5;
    cursor: default;
  }

  .square {
    width: var(--control-height);
    padding: 0;
  }

  .plain {
    border-color: var(--line-strong);
    background: var(--surface);
  }

  .quiet {
    color: var(--ink-soft);
  }

  .primary {
    background: var(--accent);
    color: var(--ink-inverse);
  }

  .primary:hover:enabled {
    background: var(--accent-strong);
  }
</style>
