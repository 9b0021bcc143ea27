<!-- @component The varieties or the origins, each of which can be put under another. -->
<script lang="ts">
  import CornerDownRight from '@lucide/svelte/icons/corner-down-right';
  import Plus from '@lucide/svelte/icons/plus';
  import { nameKey } from '../../../domain/book/names.ts';
  import type { Texts } from '../../../domain/language/translation.ts';
  import type { CallResult } from '../../../main/handlers/dispatch.ts';
  import Button from '../../components/Button.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import RecordDialog from '../../components/RecordDialog.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import type { Column } from '../../components/table.ts';
  import TextField from '../../components/TextField.svelte';
  import { locale } from '../../locale.svelte.ts';
  import ListPanel from '../ListPanel.svelte';
  import type { Link } from './links.ts';

  interface Props {
    words: Texts['names']['varieties'];
    links: readonly Link[];
    onsave: (name: string, parent: string | null) => Promise<CallResult<unknown>>;
    ondelete?: (name: string) => Promise<CallResult<unknown>>;
  }

  const { words, links, onsave, ondelete }: Props = $props();
  const text = $derived(locale.texts.names);

  let draft = $state<{ name: string; parent: string | null; isNew: boolean }>();

  const columns = $derived.by((): Column<Link>[] => [
    { heading: words.name, value: ({ name }) => name, cell: nameCell },
    { heading: words.parent, value: ({ parent }) => parent ?? undefined },
  ]);

  const isKnown = (typed: string): boolean =>
    links.some(({ name }) => nameKey(name) === nameKey(typed));

  const parentsOf = (own: string): { value: string | null; label: string }[] => [
    { value: null, label: words.noParent },
    ...links.filter(({ name }) => name !== own).map(({ name }) => ({ value: name, label: name })),
  ];
</script>

{#snippet nameCell({ name, depth }: Link)}
  <div class="name row gap-1" style:--depth={depth}>
    {#if depth > 0}<CornerDownRight size={13} />{/if}
    <span class="truncate" title={name}>{name}</span>
  </div>
{/snippet}

<ListPanel title={words.title} advice={words.advice}>
  {#snippet action()}
    <Button icon={Plus} onclick={() => (draft = { name: '', parent: null, isNew: true })}>
      {words.add}
    </Button>
  {/snippet}
  {#if links.length === 0}
    <p class="no-rows">{text.none}</p>
  {:else}
    <DataTable
      label={words.title}
      exported
      {columns}
      rows={links}
      key="name"
      onchoose={({ name, parent }: Link) => (draft = { name, parent, isNew: false })}
    />
  {/if}
</ListPanel>

{#if draft}
  {@const { name, parent, isNew } = draft}
  <RecordDialog
    title={isNew ? words.add : name}
    deletion={ondelete && !isNew
      ? { ...text.deletion(name), run: () => ondelete(name) }
      : undefined}
    onsubmit={() => onsave(name, parent)}
    onclose={() => (draft = undefined)}
  >
    {#if isNew}
      <TextField
        label={words.name}
        problem={isKnown(name) ? text.known : undefined}
        bind:value={draft.name}
      />
    {/if}
    <SelectField
      label={words.parent}
      hint={words.parentHint}
      options={parentsOf(name)}
      bind:value={draft.parent}
    />
  </RecordDialog>
{/if}

<style>
  .name {
    max-width: 18rem;
    padding-left: calc(clamp(0, var(--depth) - 1, 6) * var(--space-4));
  }
</style>
