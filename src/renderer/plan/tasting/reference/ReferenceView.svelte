<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import { untrack } from 'svelte';
  import {
    tanksAsReferences,
    winesAsReferences,
    type ReferenceWine,
  } from '../../../../domain/tasting/references.ts';
  import { liveQuery } from '../../../book/live-query.svelte.ts';
  import EmptyState from '../../../components/EmptyState.svelte';
  import FailureNotice from '../../../components/FailureNotice.svelte';
  import { locale } from '../../../locale.svelte.ts';
  import { getWorkbench } from '../../state/context.ts';
  import ToolBar from '../ToolBar.svelte';
  import BorrowingPanel from './BorrowingPanel.svelte';
  import ReferenceList from './ReferenceList.svelte';

  interface Props {
    isOfBook: boolean;
    wine: string;
    onwine: (wine: string) => void;
  }

  const { isOfBook, wine, onwine }: Props = $props();
  const workbench = getWorkbench();
  const text = $derived(locale.texts.reference);

  const inBook = untrack(() => isOfBook) ? liveQuery('tasting.references') : undefined;
  const references = $derived([
    ...(inBook ? (inBook.value ?? []) : tanksAsReferences(workbench.planning.problem)),
    ...winesAsReferences(workbench.outcome.assessment?.wines ?? []),
  ]);

  /** As it was when chosen: a wine of the plan changes once its profile is taken. */
  let chosen = $state.raw<ReferenceWine>();
</script>

<div class="stack">
  <ToolBar {wine} {onwine} />
  <FailureNotice title={text.notListed} failure={inBook?.failure} />
  <div class="two-panes stack align-top">
    <ReferenceList {references} bind:chosen />
    {#if chosen}
      {#key wine}{#key chosen}<BorrowingPanel {wine} reference={chosen} />{/key}{/key}
    {:else}
      <EmptyState icon={Crosshair} title={text.choose} advice={text.chooseAdvice(wine)} />
    {/if}
  </div>
</div>
