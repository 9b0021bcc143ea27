<!-- @component One wine: what is asked of it, which can be changed, and what the plan makes of it. -->
<script lang="ts">
  import { rangesOf } from '../../../domain/plan/limits/ranges.ts';
  import { wineIn } from '../../../domain/plan/outcome.ts';
  import { isDeparture, type PlanFinding } from '../../../domain/scenario/findings.ts';
  import CompositionBars from '../../components/CompositionBars.svelte';
  import Panel from '../../components/Panel.svelte';
  import { locale } from '../../locale.svelte.ts';
  import FindingList from '../notes/FindingList.svelte';
  import AnalysisTable from '../profile/AnalysisTable.svelte';
  import ProfileFigure from '../profile/ProfileFigure.svelte';
  import { readingsOf } from '../profile/readings.ts';
  import { getWorkbench } from '../state/context.ts';
  import ImportanceSlider from '../steering/ImportanceSlider.svelte';
  import LockButton from '../steering/LockButton.svelte';
  import { getWording } from '../wording-context.ts';
  import { wineFigures } from './figures.ts';
  import MovingFacts from './MovingFacts.svelte';
  import RecipeTable from './RecipeTable.svelte';
  import RuleTable from './RuleTable.svelte';

  const MOST_FINDINGS = 4;

  const { id }: { id: string } = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const { result: text, common } = $derived(locale.texts);

  const index = $derived(workbench.problem.targets.findIndex((target) => target.id === id));
  const wine = $derived(wineIn(workbench.outcome, id));
  // Coming or going during a drag, they would move the radar from under the pointer.
  let beforeDrag: readonly PlanFinding[] = [];
  const findings = $derived.by(() => {
    if (workbench.steadyProblem === workbench.problem) beforeDrag = workbench.findings;
    return beforeDrag.filter(({ blend }) => blend === id);
  });
  const former = $derived(wineIn(workbench.former, id));
  const readings = $derived.by(() => {
    const { planning, steadyProblem: steady, problem: current } = workbench;
    return readingsOf({ original: planning.problem, steady, current }, index, wine, former);
  });
  /** Those of the wine as it was ordered, so that a limit that is lifted keeps its line. */
  const rules = $derived.by(() => {
    const { problem } = workbench.planning;
    const ordered = problem.targets[index];
    return ordered
      ? rangesOf(problem, ordered, ['volume', 'shares', 'ratios', 'wine'], wording)
      : [];
  });
</script>

<article aria-label={id}>
  <div class="columns stack" style:--cell-padding="0.22rem var(--space-2)">
    <div class="stack profile">
      <div class="card padded stack gap-2">
        <header class="row gap-3 small-controls">
          <h2 class="truncate" title={id}>{id}</h2>
          <LockButton {id} {wine} />
        </header>
        {#if findings.length > 0}
          <p class="findings of-plan" class:departs={findings.some(isDeparture)}>
            <FindingList {findings} within={id} most={MOST_FINDINGS} />
          </p>
        {/if}
        <MovingFacts figures={wineFigures(wording)} now={wine} before={former} />
        <ProfileFigure wine={id} {readings} />
        <ImportanceSlider path="/targets/{index}/importance" />
      </div>
      {#if wine && wine.composition.length > 0}
        <Panel title={common.composition}>
          <div class="of-plan"><CompositionBars composition={wine.composition} /></div>
        </Panel>
      {/if}
    </div>
    <div class="stack">
      {#if readings.length > 0}
        <Panel title={text.analyses}>
          {#snippet aside()}
            {#if readings.some(({ scale }) => !scale)}
              <p class="hint truncate beside-export">{locale.texts.steering.addAnalyte}</p>
            {/if}
          {/snippet}
          <div class="analyses"><AnalysisTable wine={id} {readings} /></div>
        </Panel>
      {/if}
      <Panel title={text.recipe}><RecipeTable {index} {wine} {former} /></Panel>
      <Panel title={text.rules}><RuleTable {index} label={text.rules} rows={rules} {wine} /></Panel>
    </div>
  </div>
</article>

<style>
  article {
    container-type: inline-size;
  }

  @container (width > 58rem) {
    .columns {
      grid-template-columns: minmax(0, 42fr) minmax(35.5rem, 58fr);
    }

    /* The radar stays in sight while the limits further down are changed. */
    .profile {
      position: sticky;
      top: var(--header-height);
      align-self: start;
    }
  }

  .findings {
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    background: var(--paper);
    color: var(--ink-soft);
  }

  .departs {
    background: var(--caution-wash);
    color: var(--ink);
  }

  h2 {
    flex: 1;
    font-size: var(--text-title);
  }

  /* The recipe stays in sight under a long list of analytes. */
  .analyses {
    --table-height: max(14rem, 100vh - 30.5rem);
  }
</style>
