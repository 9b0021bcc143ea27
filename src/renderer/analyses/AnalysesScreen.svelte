<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import TestTubes from '@lucide/svelte/icons/test-tubes';
  import { untrack } from 'svelte';
  import { localDay } from '../../domain/book/days.ts';
  import { day } from '../../domain/book/fields.ts';
  import { book } from '../book/book.svelte.ts';
  import { liveQuery } from '../book/live-query.svelte.ts';
  import Loaded from '../book/Loaded.svelte';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Page from '../components/Page.svelte';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import DayResults from './DayResults.svelte';
  import { unsavedCells } from './unsaved.svelte.ts';

  const { parameter }: { parameter?: string } = $props();
  const text = $derived(locale.texts.analyses);

  /** The day in the address, or else one with unfinished work, or else today. Never a later one. */
  let date = $derived.by(() => {
    const first = day.safeParse(parameter).data ?? untrack(() => unsavedCells().days[0]);
    return first !== undefined && first <= localDay(new Date()) ? first : undefined;
  });
  const query = liveQuery('analyses.grid', () => ({ date }));
</script>

{#if query.value?.rows.length}
  {#key book.state}
    <DayResults grid={query.value} onday={(chosen: string) => (date = chosen)} />
  {/key}
{:else}
  <Page title={text.screenName}>
    <Loaded {query}>
      <EmptyState icon={TestTubes} title={text.noVessels} advice={text.noVesselsAdvice}>
        <Button
          variant="primary"
          icon={FileUp}
          onclick={() => goTo({ screen: 'import', parameter: 'stock' })}
        >
          {text.importStock}
        </Button>
      </EmptyState>
    </Loaded>
  </Page>
{/if}
