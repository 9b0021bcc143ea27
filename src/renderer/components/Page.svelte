<!-- @component The frame of a screen: its title and actions stay in view above its content. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    subtitle?: string;
    /** The screen that this one is a detail of. */
    back?: { href: string; label: string };
    actions?: Snippet;
    children: Snippet;
  }

  const { title, subtitle, back, actions, children }: Props = $props();

  /** For the eye and the keyboard alike, since whatever had the focus has just gone. */
  function startFromTop(heading: HTMLElement): void {
    heading.closest('main')?.scrollTo(0, 0);
    heading.focus({ preventScroll: true });
  }
</script>

<svelte:head><title>{title} – Assemblage</title></svelte:head>

<header class="row">
  {#if back}
    <a class="bare-control" href={back.href} aria-label={back.label} title={back.label}>
      <ArrowLeft size={18} />
    </a>
  {/if}
  <div class="titles grow">
    <h1 class="truncate" {title} tabindex="-1" {@attach startFromTop}>{title}</h1>
    {#if subtitle}<p class="soft truncate">{subtitle}</p>{/if}
  </div>
  {@render actions?.()}
</header>
<div class="content stack">{@render children()}</div>

<style>
  header {
    position: sticky;
    top: 0;
    z-index: 3;
    height: var(--header-height);
    padding: 0 var(--space-5);
    background: var(--paper);
  }

  a {
    display: flex;
    padding: var(--space-2);
    color: var(--ink-soft);
  }

  h1 {
    outline: none;
  }

  .titles {
    margin-right: var(--space-4);
  }

  .content {
    padding: 0 var(--space-5) var(--space-5);
  }
</style>
