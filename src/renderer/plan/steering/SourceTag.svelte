<!-- @component Who sets a limit. -->
<script lang="ts">
  import type { LimitSource } from '../../../domain/scenario/provenance.ts';
  import { locale } from '../../locale.svelte.ts';

  const { source }: { source: LimitSource | undefined } = $props();
  const text = $derived(locale.texts.limitSources);
</script>

<!-- A file's own limits are all of one source, which would be no news. -->
{#if source && source !== 'file'}
  <span class={['badge nowrap', source]} title={text.setBy[source]}>{text.names[source]}</span>
{/if}

<style>
  span {
    flex: none;
    padding: 0 0.3rem;
  }

  .law,
  .label {
    color: var(--ink);
    font-weight: var(--weight-medium);
  }
</style>
