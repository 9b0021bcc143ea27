<!-- @component The keyboard's way past the navigation. It shows only while it has the focus. -->
<script lang="ts">
  import { locale } from '../locale.svelte.ts';
  import Button from './Button.svelte';

  // A real link would change the address, which holds the route.
  const skip = (): void => document.querySelector<HTMLElement>('main h1')?.focus();
</script>

<div>
  <Button variant="primary" onclick={skip}>{locale.texts.components.skip}</Button>
</div>

<style>
  div {
    position: fixed;
    top: var(--space-4);
    left: var(--space-4);
    z-index: 4;
  }

  div:not(:focus-within) {
    translate: 0 -4rem;
  }
</style>
