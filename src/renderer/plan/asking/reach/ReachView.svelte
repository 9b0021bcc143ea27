<!-- @component How far each limit of one wine, or of the pump and the tanks, can be tightened. -->
<script lang="ts">
  import { reachOf, tightenableLimits } from '../../../../domain/asking/reach.ts';
  import { wineIn } from '../../../../domain/plan/outcome.ts';
  import FailureNotice from '../../../components/FailureNotice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { locale } from '../../../locale.svelte.ts';
  import Progress from '../../offers/Progress.svelte';
  import ProfileFigure from '../../profile/ProfileFigure.svelte';
  import { readingsOf } from '../../profile/readings.ts';
  import { getWorkbench } from '../../state/context.ts';
  import { getQuestionQueue } from '../../state/question-queue.svelte.ts';
  import { measuresOf } from '../measures.ts';
  import ReachTable from './ReachTable.svelte';

  /** No blend has an empty id. */
  const CELLAR = '';

  let { wine = $bindable() }: { wine?: string } = $props();
  const [workbench, queue] = [getWorkbench(), getQuestionQueue()];
  const text = $derived(locale.texts.asking);
  const { problem } = $derived(workbench);

  const owners = $derived([...problem.targets, ...problem.preblends].map(({ id }) => id));
  const owner = $derived([...owners, CELLAR].find((id) => id === wine) ?? owners[0] ?? CELLAR);
  const limits = $derived(tightenableLimits(problem, owner));
  const questions = $derived(limits.map(({ path }) => reachOf(path)));
  queue.want(() => questions);
  const failure = $derived(
    questions.map((question) => queue.asked(question)?.failure).find(Boolean),
  );

  const readings = $derived.by(() => {
    const { planning, steadyProblem: steady, outcome } = workbench;
    const index = problem.targets.findIndex(({ id }) => id === owner);
    const stages = { original: planning.problem, steady, current: problem };
    return readingsOf(stages, index, wineIn(outcome, owner));
  });
</script>

<div class="columns panes" style:grid-template-columns="minmax(20rem, 34fr) minmax(44rem, 66fr)">
  <Panel title={text.limitsOf}>
    {#snippet aside()}
      <select
        class="grow medium"
        aria-label={text.limitsOf}
        bind:value={() => owner, (id) => (wine = id)}
      >
        {#each owners as id (id)}<option value={id}>{id}</option>{/each}
        <option value={CELLAR}>{text.pumpAndTanks}</option>
      </select>
    {/snippet}
    {#if readings.length > 0}
      {#key owner}<ProfileFigure wine={owner} {readings} />{/key}
    {:else}
      <p class="soft">{owner === CELLAR ? text.cellarAdvice : text.noProfile}</p>
    {/if}
  </Panel>
  <div class="stack">
    <FailureNotice title={text.noAnswer} {failure} />
    <Panel title={text.reachTitle}>
      {#snippet aside()}<Progress {questions} />{/snippet}
      <div class="table"><ReachTable {limits} /></div>
      <p class="hint">
        {text.reachAdvice}
        {text.worseMeans(
          measuresOf(problem, locale.language)[problem.objective].label.toLowerCase(),
        )}
      </p>
    </Panel>
  </div>
</div>

<style>
  .columns > .stack {
    align-content: stretch;
  }

  .table {
    --table-height: max(16rem, 100vh - 23rem);
    margin-bottom: var(--space-2);
  }

  p.soft {
    margin-top: var(--space-2);
  }
</style>
