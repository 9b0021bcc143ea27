<!-- @component Shows a live query's content once it has come, or else why it could not. -->
<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import Button from '../components/Button.svelte';
  import FailureNotice from '../components/FailureNotice.svelte';
  import { locale } from '../locale.svelte.ts';
  import { book } from './book.svelte.ts';
  import type { LiveQuery } from './live-query.svelte.ts';
  import UnavailableBook from './UnavailableBook.svelte';

  const { query, children }: { query: LiveQuery<Value>; children: Snippet<[Value]> } = $props();
  const { shell: text, common } = $derived(locale.texts);
</script>

{#if book.state === 'unavailable' && query.failure}
  <UnavailableBook failure={query.failure} />
{:else if query.failure}
  <FailureNotice title={text.unreadable} failure={query.failure}>
    {#snippet aside()}<Button onclick={() => book.refresh()}>{common.tryAgain}</Button>{/snippet}
  </FailureNotice>
{:else if query.value !== undefined}
  {@render children(query.value)}
{/if}
