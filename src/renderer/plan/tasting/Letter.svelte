<!-- @component The letter that a variant has on screen, on paper and on its glass. -->
<script lang="ts">
  const { letter, isPreferred }: { letter: string; isPreferred?: boolean } = $props();
</script>

<span class:preferred={isPreferred}>{letter}</span>

<style>
  span {
    display: inline-grid;
    flex: none;
    place-items: center;
    min-width: 1.625rem;
    height: 1.625rem;
    padding: 0 var(--space-1);
    border: 1px solid var(--accent);
    border-radius: 1rem;
    color: var(--accent);
    font-weight: var(--weight-bold);
    line-height: 1;
  }

  .preferred {
    background: var(--accent);
    color: var(--ink-inverse);
  }
</style>
