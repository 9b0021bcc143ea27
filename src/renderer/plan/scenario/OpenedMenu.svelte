<!-- @component Opens something else, or acts on the scenario or file that is open. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Menu from '../../components/Menu.svelte';
  import type { MenuItem } from '../../components/menu.ts';
  import { locale } from '../../locale.svelte.ts';
  import { planner, type Opened } from '../planner.svelte.ts';
  import DeleteDialog from './DeleteDialog.svelte';
  import ProblemChooser from './ProblemChooser.svelte';
  import ScenarioDialog from './ScenarioDialog.svelte';

  interface Props {
    opened: Opened;
    /** More for the menu. */
    items?: readonly MenuItem[];
  }

  const { opened, items: more = [] }: Props = $props();
  const text = $derived({ ...locale.texts.plan, ...locale.texts.scenarios });
  const common = $derived(locale.texts.common);

  let choosing = $state(false);
  let dialog = $state<'edit' | 'delete'>();

  // A file can be dropped on the open dialog, which would then hide why it was refused.
  $effect(() => {
    if (planner.openFailure) choosing = false;
  });

  const items = $derived.by(() => {
    const close = { label: common.close, choose: () => planner.close() };
    if (opened.kind === 'file') return [...more, close];
    return [
      { label: text.edit, choose: () => (dialog = 'edit') },
      { label: text.duplicate, choose: () => planner.duplicate(opened) },
      ...more,
      { label: text.remove, choose: () => (dialog = 'delete') },
      close,
    ];
  });
</script>

<Button icon={FolderOpen} onclick={() => (choosing = true)}>{text.openAnother}</Button>
<Menu label={text.more} {items}>
  {#snippet opener(attributes)}<Button
      icon={Ellipsis}
      label={text.more}
      {...attributes}
    />{/snippet}
</Menu>

<Dialog bind:open={choosing} title={text.openDialog} wide>
  <ProblemChooser onchoose={() => (choosing = false)} />
</Dialog>
{#if opened.kind === 'scenario' && dialog === 'edit'}
  <ScenarioDialog scenario={opened.page} onclose={() => (dialog = undefined)} />
{:else if opened.kind === 'scenario' && dialog === 'delete'}
  <DeleteDialog
    name={opened.title}
    onconfirm={() => planner.deleteScenario(opened.id)}
    onclose={() => (dialog = undefined)}
  />
{/if}
