<script lang="ts">
  import Blend from '@lucide/svelte/icons/blend';
  import Plus from '@lucide/svelte/icons/plus';
  import type { AdjustmentOf } from '../../../domain/scenario/adjustment.ts';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import BaseBlendsView from './BaseBlendsView.svelte';
  import PreblendDialog from './PreblendDialog.svelte';
  import PreblendView from './PreblendView.svelte';
  import { spareVesselsFor } from './vessels.ts';

  const workbench = getWorkbench();
  const text = $derived(locale.texts.preblends);
  const spare = spareVesselsFor(workbench);
  const views = $derived(Object.entries(text.views).map(([id, label]) => ({ id, label })));
  const tabs = $derived(workbench.problem.preblends.map(({ id }) => ({ id, label: id })));

  let view = $state<string>();
  let selected = $state<string>();
  let editing = $state.raw<{ former?: AdjustmentOf<'preblend'> }>();
</script>

{#snippet addButton()}
  <Button icon={Plus} onclick={() => (editing = {})}>{text.add}</Button>
{/snippet}

{#snippet preblend({ id }: { id: string })}
  {#key id}
    <PreblendView
      {id}
      spare={spare()}
      onedit={(former: AdjustmentOf<'preblend'>) => (editing = { former })}
    />
  {/key}
{/snippet}

<div class="frame">
  {#if tabs.length > 0 && view !== 'count'}<div class="add">{@render addButton()}</div>{/if}
  <Tabs label={text.preblends} pills tabs={views} bind:selected={view}>
    {#snippet children({ id })}
      {#if id === 'count'}
        <BaseBlendsView />
      {:else if !tabs[0]}
        <EmptyState icon={Blend} title={text.none} advice={text.noneAdvice} children={addButton} />
      {:else if tabs.length === 1}
        {@render preblend(tabs[0])}
      {:else}
        <Tabs
          label={text.views.recipes}
          direction="vertical"
          {tabs}
          bind:selected
          children={preblend}
        />
      {/if}
    {/snippet}
  </Tabs>
</div>

{#if editing}
  <PreblendDialog
    former={editing.former}
    spare={spare() ?? []}
    onsaved={(name: string) => (selected = name)}
    onclose={() => (editing = undefined)}
  />
{/if}

<style>
  .frame {
    position: relative;
  }

  .add {
    --control-height: 1.75rem;
    position: absolute;
    top: 0;
    right: 0;
  }
</style>
