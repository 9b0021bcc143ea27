<script lang="ts">
  import WineOff from '@lucide/svelte/icons/wine-off';
  import { sumOf } from '../../domain/collections.ts';
  import type { BookPlanning } from '../../domain/planning/planning.ts';
  import EmptyState from '../components/EmptyState.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import AskingView from './asking/AskingView.svelte';
  import CompareView from './compare/CompareView.svelte';
  import TransfersView from './flow/TransfersView.svelte';
  import FindingsNotice from './notes/FindingsNotice.svelte';
  import PlanningNotes from './notes/PlanningNotes.svelte';
  import PreblendsTab from './preblends/PreblendsTab.svelte';
  import ProblemView from './problem/ProblemView.svelte';
  import WinesView from './result/WinesView.svelte';
  import { getWorkbench } from './state/context.ts';
  import AdjustmentsView from './steering/AdjustmentsView.svelte';
  import TanksView from './tanks/TanksView.svelte';
  import TastingView from './tasting/TastingView.svelte';

  interface Props {
    title: string;
    /** Both are set for a scenario of the book. */
    planning?: BookPlanning;
    scenarioId?: number;
    tab: string | undefined;
  }

  const { title, planning, scenarioId, tab }: Props = $props();
  const workbench = getWorkbench();
  const text = $derived(locale.texts.plan);
  const { problem, findings } = $derived(workbench);
  const { assessment } = $derived(workbench.outcome);
  const blends = $derived(assessment && [...assessment.preblends, ...assessment.wines]);

  let wine = $state<string>();

  type TabId = keyof typeof text.tabs;
  const tabOf = (id: TabId, count?: number): { id: TabId; label: string; detail?: string } => ({
    id,
    label: text.tabs[id],
    detail: count === undefined ? undefined : locale.format.number(count),
  });
  const tabs = $derived([
    tabOf('wines', problem.targets.length),
    tabOf('tanks', problem.bases.length),
    tabOf('preblends', problem.preblends.length || undefined),
    tabOf(
      'transfers',
      sumOf(blends ?? [], ({ recipe }) => recipe.length),
    ),
    tabOf('questions'),
    tabOf('adjustments', workbench.steering.adjustments.length),
    tabOf('tasting'),
    tabOf('compare'),
    ...(planning || findings.length > 0 ? [tabOf('notes', planning?.notes.length)] : []),
    tabOf('problem'),
  ]);
</script>

<div
  style:--side-tabs-width="8.75rem"
  style:--plan-opacity={workbench.isStale && workbench.isSlow ? 0.4 : 1}
>
  <Tabs
    label={text.views}
    {tabs}
    bind:selected={() => tab, (parameter) => goTo({ screen: 'plan', parameter })}
  >
    {#snippet children({ id })}
      {#if id === 'wines'}
        <WinesView bind:selected={wine} />
      {:else if id === 'tanks'}
        <TanksView />
      {:else if id === 'preblends'}
        <PreblendsTab />
      {:else if id === 'transfers' && blends}
        <div class="of-plan"><TransfersView wines={blends} /></div>
      {:else if id === 'transfers'}
        <EmptyState icon={WineOff} title={text.noPlanYet} advice={text.noPlanYetAdvice} />
      {:else if id === 'questions'}
        <AskingView bind:wine />
      {:else if id === 'adjustments'}
        <AdjustmentsView />
      {:else if id === 'tasting'}
        <TastingView {title} isOfBook={planning !== undefined} bind:selected={wine} />
      {:else if id === 'compare'}
        <CompareView {scenarioId} />
      {:else if id === 'notes'}
        <div class="stack">
          <FindingsNotice {findings} />
          {#if planning}<PlanningNotes {planning} />{/if}
        </div>
      {:else}
        <ProblemView {problem} />
      {/if}
    {/snippet}
  </Tabs>
</div>
