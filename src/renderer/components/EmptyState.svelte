<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from './icon.ts';

  interface Props {
    icon: Icon;
    title: string;
    /** What to do next. */
    advice: string;
    /** The buttons that do it. */
    children?: Snippet;
  }

  const { icon: Glyph, title, advice, children }: Props = $props();
</script>

<div class="empty card">
  <span class="glyph tint-accent"><Glyph size={22} strokeWidth={1.75} /></span>
  <h2>{title}</h2>
  <p class="soft">{advice}</p>
  {#if children}<div class="actions strip">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    justify-items: center;
    gap: var(--space-1);
    padding: var(--space-5);
    border: 1px dashed var(--line-strong);
    text-align: center;
  }

  .glyph {
    margin-bottom: var(--space-2);
    padding: var(--space-3);
    border-radius: 50%;
  }

  p {
    max-width: 32rem;
    text-wrap: balance;
  }

  .actions {
    margin-top: var(--space-3);
  }
</style>
