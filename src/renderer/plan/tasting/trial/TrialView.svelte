<script lang="ts">
  import Eraser from '@lucide/svelte/icons/eraser';
  import Square from '@lucide/svelte/icons/square';
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles';
  import { onDestroy } from 'svelte';
  import { wineIn } from '../../../../domain/plan/outcome.ts';
  import Button from '../../../components/Button.svelte';
  import CompositionBars from '../../../components/CompositionBars.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { locale } from '../../../locale.svelte.ts';
  import { wineFigures } from '../../result/figures.ts';
  import MovingFacts from '../../result/MovingFacts.svelte';
  import { getWorkbench } from '../../state/context.ts';
  import { getWording } from '../../wording-context.ts';
  import ToolBar from '../ToolBar.svelte';
  import DraftPanel from './DraftPanel.svelte';
  import FinishNotice from './FinishNotice.svelte';
  import { TrialBench } from './trial-bench.svelte.ts';
  import TrialAnalysis from './TrialAnalysis.svelte';
  import TrialVerdict from './TrialVerdict.svelte';

  const { wine, onwine }: { wine: string; onwine: (wine: string) => void } = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const { trial: text, common } = $derived(locale.texts);
  const headings = $derived(locale.texts.result);
  const trial = new TrialBench(workbench);
  onDestroy(() => trial.giveUp());

  let form = $state<HTMLFormElement>();
  /** Grows to make the fields forget what was typed in them. */
  let generation = $state(0);

  const { problem } = $derived(workbench);
  const index = $derived(problem.targets.findIndex(({ id }) => id === wine));
  const made = $derived(wineIn({ problem, assessment: trial.assessment }, wine));
  const planned = $derived(wineIn(workbench.outcome, wine));
  const blends = $derived([
    ...problem.targets.filter(({ id }) => id === wine),
    ...problem.preblends.filter(
      ({ id }) => trial.draftOf(id).typed.size > 0 || made?.recipe.some(({ from }) => from === id),
    ),
  ]);
  const search = $derived(trial.finishing?.search);
  const isFinishing = $derived(
    search !== undefined && search.isRunning && search.plan?.status !== 'infeasible',
  );

  /** Nothing is done with a trial while a field holds what could not be read. */
  const isReadable = (): boolean => form?.checkValidity() ?? false;

  function finishOrStop({ detail: clicks }: MouseEvent): void {
    // A double click would stop the search that it starts.
    if (clicks > 1) return;
    if (isFinishing) search?.stop();
    else if (isReadable()) void trial.finish();
  }

  function reset(): void {
    trial.reset();
    generation++;
  }
</script>

<div class="stack">
  <ToolBar {wine} {onwine}>
    <Button icon={Eraser} onclick={reset}>{text.reset}</Button>
    <Button
      icon={isFinishing ? Square : WandSparkles}
      title={text.finishHint}
      onclick={finishOrStop}
    >
      {isFinishing ? common.stop : text.finish}
    </Button>
  </ToolBar>
  <div
    class="panes align-top"
    style:grid-template-columns="repeat(auto-fit, minmax(min(100%, 32rem), 1fr))"
  >
    <form class="stack" bind:this={form} onsubmit={(event) => event.preventDefault()}>
      {#each blends as blend (`${generation} ${blend.id}`)}<DraftPanel {trial} {blend} />{/each}
      {#if made && made.composition.length > 0}
        <Panel title={common.composition}>
          <CompositionBars composition={made.composition} />
        </Panel>
      {/if}
    </form>
    <div class="stack">
      {#if trial.finishing}<FinishNotice {search} />{/if}
      <TrialVerdict {trial} {wine} {isReadable} />
      <Panel title={headings.analyses}>
        {#snippet aside()}<span class="hint" aria-hidden="true">{text.legend}</span>{/snippet}
        <div class="stack">
          <MovingFacts figures={wineFigures(wording)} now={made} before={planned} />
          <TrialAnalysis {index} {made} {planned} assessment={trial.assessment} />
        </div>
      </Panel>
    </div>
  </div>
</div>
