<!-- @component Every operation of the book, latest first. -->
<script lang="ts">
  import type { AnswerOf } from '../../../main/handlers/table.ts';
  import { liveQuery } from '../../book/live-query.svelte.ts';
  import Loaded from '../../book/Loaded.svelte';
  import Button from '../../components/Button.svelte';
  import SearchField from '../../components/SearchField.svelte';
  import { locale } from '../../locale.svelte.ts';
  import History from './History.svelte';

  /** Enough for a season, and quick to show however old the book is. */
  const LATEST = 1000;

  const text = $derived(locale.texts.operations);
  let search = $state('');
  let wantsAll = $state(false);
  const limit = $derived(wantsAll || search !== '' ? Number.MAX_SAFE_INTEGER : LATEST);
  const ledger = liveQuery('operations.list', () => ({ limit }));
</script>

<Loaded query={ledger}>
  {#snippet children({ lines, total, directory }: AnswerOf<'operations.list'>)}
    <div class="stack" style:--table-height="max(20rem, 100vh - 20.5rem)">
      <div class="row gap-4">
        <SearchField label={text.search} placeholder={text.searchExamples} bind:value={search} />
        {#if lines.length < total}
          <span class="hint">{text.latestOnly(lines.length, total)}</span>
          <Button onclick={() => (wantsAll = true)}>{text.loadAll}</Button>
        {/if}
      </div>
      <History title={locale.texts.cellar.tabs.ledger} {lines} {directory} {search} />
    </div>
  {/snippet}
</Loaded>
