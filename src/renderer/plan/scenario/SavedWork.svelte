<!-- @component The scenarios of the book, and the files that have been adjusted. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { CallResult } from '../../../main/handlers/dispatch.ts';
  import { book } from '../../book/book.svelte.ts';
  import { liveQuery } from '../../book/live-query.svelte.ts';
  import Button from '../../components/Button.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { planner } from '../planner.svelte.ts';
  import { adjustedFiles } from '../state/file-memory.ts';
  import ChooserHeading from './ChooserHeading.svelte';
  import DeleteDialog from './DeleteDialog.svelte';
  import ScenarioDialog from './ScenarioDialog.svelte';

  interface Entry {
    readonly key: string | number;
    readonly name: string;
    readonly adjustments: number;
    readonly isOpen: boolean;
    readonly open: () => unknown;
    readonly remove: () => Promise<CallResult<unknown>> | undefined;
  }

  const { onchoose }: { onchoose?: () => void } = $props();
  const text = $derived(locale.texts.scenarios);
  const { opened } = $derived(planner);
  const list = liveQuery('scenarios.list');

  let remembered = $state.raw(adjustedFiles());
  let adding = $state(false);
  let removing = $state.raw<Entry>();

  const scenarios = $derived(
    (list.value ?? []).map(({ id, ...summary }): Entry => ({
      ...summary,
      key: id,
      isOpen: opened?.kind === 'scenario' && opened.id === id,
      open: () => planner.openScenario(id),
      remove: () => planner.deleteScenario(id),
    })),
  );

  const files = $derived(
    remembered.map(({ key, title, steering }): Entry => ({
      key,
      name: title,
      adjustments: steering.adjustments.length,
      isOpen: opened?.kind === 'file' && opened.key === key,
      open: () => planner.openRemembered(key),
      remove: () => {
        planner.forgetFile(key);
        remembered = adjustedFiles();
      },
    })),
  );

  function choose({ isOpen, open }: Entry): void {
    onchoose?.();
    if (!isOpen) open();
  }
</script>

{#snippet entries(label: string, all: readonly Entry[])}
  <ul class="card scrolls" aria-label={label}>
    {#each all as entry (entry.key)}
      <li>
        <button
          class="row align-baseline spread gap-4 grow"
          type="button"
          aria-current={entry.isOpen}
          onclick={() => choose(entry)}
        >
          <strong class="truncate">{entry.name}</strong>
          <span class="hint">
            {text.adjustments(entry.adjustments)}{entry.isOpen ? ` · ${text.openNow}` : ''}
          </span>
        </button>
        <Button
          variant="quiet"
          icon={Trash2}
          label={text.removeNamed(entry.name)}
          onclick={() => (removing = entry)}
        />
      </li>
    {/each}
  </ul>
{/snippet}

{#if book.state === 'ready' || book.state === 'demo'}
  <ChooserHeading title={text.scenarios} advice={text.scenariosAdvice}>
    <Button icon={Plus} onclick={() => (adding = true)}>{text.add}</Button>
  </ChooserHeading>
  {#if scenarios.length > 0}
    {@render entries(text.scenarios, scenarios)}
  {:else if list.value}
    <p class="soft">{text.noScenario}</p>{/if}
{/if}
{#if files.length > 0}
  <ChooserHeading title={text.adjustedFiles} />
  {@render entries(text.adjustedFiles, files)}
{/if}

{#if adding}<ScenarioDialog onclose={() => (adding = false)} />{/if}
{#if removing}
  <DeleteDialog
    name={removing.name}
    onconfirm={removing.remove}
    onclose={() => (removing = undefined)}
  />
{/if}

<style>
  p {
    padding: 0.625rem var(--space-4);
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius-large);
  }

  ul {
    max-height: 14rem;
  }

  li {
    display: flex;
    align-items: center;
    padding-right: var(--space-1);
  }

  li + li {
    border-top: var(--border);
  }

  li:hover {
    background: var(--paper);
  }

  button {
    padding: 0.625rem var(--space-4);
    outline-offset: -2px;
    white-space: nowrap;
  }

  [aria-current='true'] strong {
    color: var(--accent);
  }
</style>
