<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import type { ExampleId } from '../../../main/examples.ts';
  import { call } from '../../client/index.ts';
  import FailureNotice from '../../components/FailureNotice.svelte';
  import FileButton from '../../components/FileButton.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { planner } from '../planner.svelte.ts';
  import ChooserHeading from './ChooserHeading.svelte';
  import SavedWork from './SavedWork.svelte';

  const { onchoose }: { onchoose?: () => void } = $props();
  const text = $derived(locale.texts.plan);
  const examples = call('examples.list');

  function openFile(file: File): void {
    void planner.openFile(file);
    onchoose?.();
  }

  function openExample(id: ExampleId): void {
    void planner.openExample(id, locale.language);
    onchoose?.();
  }
</script>

<div class="stack">
  <SavedWork {onchoose} />
  <ChooserHeading title={text.openTitle} advice={text.openAdvice}>
    <FileButton variant="plain" accept=".json,application/json" onfile={openFile}>
      {text.chooseFile}
    </FileButton>
  </ChooserHeading>
  {#await examples then result}
    {#if result.ok}
      <ChooserHeading title={text.examples} />
      <ul class="panes" style:grid-template-columns="1fr 1fr" aria-label={text.examples}>
        {#each result.value as { id, title, summary } (id)}
          <li>
            <button class="card" onclick={() => openExample(id)}>
              <strong>{title[locale.language]}</strong>
              <span class="arrow"><ArrowRight size={16} /></span>
              <span class="summary soft">{summary[locale.language]}</span>
            </button>
          </li>
        {/each}
      </ul>
    {:else}
      <FailureNotice title={text.cannotList} failure={result.failure} />
    {/if}
  {/await}
</div>

<style>
  button {
    display: grid;
    grid-template-columns: 1fr auto;
    align-content: start;
    gap: var(--space-1) var(--space-2);
    width: 100%;
    height: 100%;
    padding: var(--space-3) var(--space-4);
    transition: border-color 0.12s;
  }

  .arrow {
    padding-top: 2px;
    color: var(--accent);
    line-height: 0;
  }

  .summary {
    grid-column: 1 / -1;
  }
</style>
