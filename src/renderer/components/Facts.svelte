<script lang="ts">
  interface Props {
    /** Headline figures. One without a value is left out. */
    facts: readonly { label: string; value: string | undefined }[];
  }

  const { facts }: Props = $props();
</script>

<dl class="strip wrapping">
  {#each facts as { label, value } (label)}
    {#if value !== undefined}
      <div>
        <dt class="hint">{label}</dt>
        <dd class="figures">{value}</dd>
      </div>
    {/if}
  {/each}
</dl>

<style>
  dl {
    gap: var(--space-2) 1.75rem;
    line-height: 1.3;
  }

  dd {
    font-size: var(--text-large);
    font-weight: var(--weight-bold);
  }
</style>
