<!-- @component The frame of a screen: its title and actions stay in view above its content. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    subtitle?: string;
    actions?: Snippet;
    children: Snippet;
  }

  const { title, subtitle, actions, children }: Props = $props();
</script>

<svelte:head><title>{title} – Assemblage</title></svelte:head>

<header>
  <div class="titles">
    <h1 class="truncate" {title}>{title}</h1>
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
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: 4.125rem;
    padding: 0 var(--space-5);
    background: var(--paper);
  }

  .titles {
    flex: 1;
    min-width: 0;
    margin-right: var(--space-4);
  }

  .content {
    padding: 0 var(--space-5) var(--space-5);
  }
</style>
