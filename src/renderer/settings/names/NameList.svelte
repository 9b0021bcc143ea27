<!-- @component The varieties or the origins, each of which can be put under another. -->
<script lang="ts">
  import CornerDownRight from '@lucide/svelte/icons/corner-down-right';
  import Plus from '@lucide/svelte/icons/plus';
  import { nameKey } from '../../../domain/book/names.ts';
  import {
    ORIGIN_KINDS,
    readOriginName,
    type OriginKind,
  } from '../../../domain/book/wines/origin-names.ts';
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
    /** For origins, which have a kind: the one that the book takes a name to be of. */
    kindOf?: (name: string) => OriginKind | null;
    onsave: (
      name: string,
      parent: string | null,
      kind: OriginKind | null,
    ) => Promise<CallResult<unknown>>;
    ondelete?: (name: string) => Promise<CallResult<unknown>>;
  }

  const { words, links, kindOf, onsave, ondelete }: Props = $props();
  const { names: text, label, bookTerms } = $derived(locale.texts);

  let draft = $state<{
    name: string;
    parent: string | null;
    kind: OriginKind | null;
    isNew: boolean;
  }>();

  const columns = $derived.by((): Column<Link>[] => [
    { heading: words.name, value: ({ name }) => name, cell: nameCell },
    { heading: words.parent, value: ({ parent }) => parent ?? undefined },
    ...(kindOf
      ? [{ heading: label.originKind, value: ({ name }: Link) => kindName(kindOf(name)) }]
      : []),
  ]);

  const kindName = (kind: OriginKind | null): string | undefined =>
    kind ? bookTerms.originKind[kind] : undefined;

  function kindsOf(name: string): { value: OriginKind | null; label: string }[] {
    const told = kindName(readOriginName(name).kind);
    return [
      { value: null, label: told ? text.kindByName(told) : label.unknownKind },
      ...ORIGIN_KINDS.map((value) => ({ value, label: bookTerms.originKind[value] })),
    ];
  }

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
    <Button
      icon={Plus}
      onclick={() => (draft = { name: '', parent: null, kind: null, isNew: true })}
    >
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
      onchoose={({ name, parent, kind = null }: Link) =>
        (draft = { name, parent, kind, isNew: false })}
    />
  {/if}
</ListPanel>

{#if draft}
  {@const { name, parent, kind, isNew } = draft}
  <RecordDialog
    title={isNew ? words.add : name}
    deletion={ondelete && !isNew
      ? { ...text.deletion(name), run: () => ondelete(name) }
      : undefined}
    onsubmit={() => onsave(name, parent, kind)}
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
    {#if kindOf}
      <SelectField label={label.originKind} options={kindsOf(name)} bind:value={draft.kind} />
    {/if}
  </RecordDialog>
{/if}

<style>
  .name {
    max-width: 18rem;
    padding-left: calc(clamp(0, var(--depth) - 1, 6) * var(--space-4));
  }
</style>
