<!-- @component Cost or error against the number of base blends. Choosing a number plans with it. -->
<script lang="ts">
  import { assess } from '../../../domain/plan/assess.ts';
  import { isFound } from '../../../domain/plan/plan.ts';
  import { describeProof } from '../../../domain/plan/proof.ts';
  import type { Objection } from '../../../domain/scenario/adjustment.ts';
  import {
    baseBlendsOf,
    countsToCompare,
    DIRECT,
    editForCount,
    winesServed,
  } from '../../../domain/scenario/base-blends.ts';
  import { headlineOf } from '../../../domain/scenario/describe-findings.ts';
  import { preview } from '../../../domain/scenario/edit.ts';
  import { findingsOn } from '../../../domain/scenario/findings.ts';
  import { tanksHeldBy } from '../../../domain/scenario/gate.ts';
  import Button from '../../components/Button.svelte';
  import { chart } from '../../components/chart.svelte.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import FailureNotice from '../../components/FailureNotice.svelte';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import type { Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import { measuresOf } from '../asking/measures.ts';
  import { getWorkbench } from '../state/context.ts';
  import { getAdjustmentWording } from '../steering/wording-context.ts';
  import { attemptSeconds } from './attempt.ts';
  import { countChartOf, type CountChart } from './count-chart.ts';
  import { sweepOf } from './sweep.svelte.ts';

  const MOST_TANKS_NAMED = 30;

  const workbench = getWorkbench();
  const words = $derived.by(getAdjustmentWording());
  const { language } = $derived(locale);
  const { preblends: text, common } = $derived(locale.texts);
  const { problem, adjusted } = $derived(workbench);
  const measure = $derived(measuresOf(problem, language)[problem.objective]);
  const adopted = $derived(baseBlendsOf(adjusted));
  const chosen = $derived(adopted?.names.length ?? DIRECT);

  let ticked = $state.raw<string[]>();
  const wines = $derived(winesServed(adjusted, ticked));
  const choice = $derived({ wines, stem: text.baseStem });
  const counts = $derived(countsToCompare(wines));

  const sweep = $derived(sweepOf(adjusted, wines));
  $effect(() => {
    const current = sweep;
    return () => current.stop();
  });

  const supposed = $derived(preview(adjusted, editForCount(adjusted, 1, choice)));
  let refusal = $derived<Objection | undefined>('code' in supposed ? supposed : undefined);
  const notShared = $derived.by(() => {
    const base = 'code' in supposed ? undefined : supposed.problem.preblends.at(-1);
    const held = new Set(base && tanksHeldBy(problem, base).map(({ id }) => id));
    return problem.bases.map(({ id }) => id).filter((id) => !held.has(id));
  });

  function choose(count: number | undefined): void {
    if (count === undefined) return;
    ticked = wines;
    refusal = workbench.edit(
      editForCount(adjusted, count, choice),
      sweep.plans.get(count)?.plan.transfers,
    );
  }

  function tick(wine: string, isWanted: boolean): void {
    ticked = isWanted ? [...wines, wine] : wines.filter((id) => id !== wine);
  }

  const labelOf = (count: number): string => (count === DIRECT ? text.direct : text.atMost(count));
  const objectiveOf = (count: number): number | undefined =>
    sweep.plans.get(count)?.plan.objective ?? undefined;

  function findingOf(count: number): string {
    const planned = sweep.plans.get(count);
    if (!planned) return text.findings[sweep.running === count ? 'running' : 'waiting'];
    if (isFound(planned.plan)) {
      const findings = findingsOn(
        workbench.unadjusted,
        assess(planned.problem, planned.plan.transfers),
      );
      const { headline, isUnrated } = describeProof(planned.problem, planned.plan, language);
      const worst = headlineOf(findings, language);
      return worst && !isUnrated ? `${worst} · ${headline}` : (worst ?? headline);
    }
    return text.findings[planned.plan.status === 'infeasible' ? 'infeasible' : 'unknown'];
  }

  const columns = $derived.by((): Column<number>[] => [
    { heading: text.baseBlends, value: labelOf },
    { heading: measure.label, value: objectiveOf, format: measure.write },
    { heading: text.finding, value: findingOf },
  ]);

  const drawing = $derived<CountChart>({
    points: counts.map((count) => ({
      label: labelOf(count),
      objective: objectiveOf(count) ?? null,
      isChosen: count === chosen,
    })),
    title: text.baseBlends,
    measure,
    fromZero: problem.objective === 'profile',
    onchoose: (index: number) => choose(counts[index]),
  });
</script>

<Panel title={text.baseBlends}>
  {#snippet aside()}
    {#if !('code' in supposed)}
      {@const isRunning = sweep.running !== undefined}
      <Button onclick={() => (isRunning ? sweep.stop() : sweep.run(adjusted, choice))}>
        {isRunning ? common.stop : sweep.plans.size > 0 ? text.compareAgain : text.compare}
      </Button>
    {/if}
  {/snippet}
  <div class="stack">
    <p class="soft">{text.countAdvice}</p>
    {#if problem.targets.length > 1}
      <fieldset
        class="strip wrapping"
        aria-label={text.forWines}
        title={adopted && text.winesFixed}
      >
        <strong>{text.forWines}</strong>
        {#each problem.targets as { id } (id)}
          <Checkbox
            label={id}
            disabled={adopted !== undefined || (wines.length === 1 && wines[0] === id)}
            bind:checked={() => wines.includes(id), (isWanted) => tick(id, isWanted)}
          />
        {/each}
      </fieldset>
    {/if}
    {#if refusal}<Notice tone="caution" title={words.objection(refusal)} />{/if}
    <FailureNotice title={locale.texts.plan.cannotPlan} failure={sweep.failure} />
    {#if !('code' in supposed)}
      <div class="panes gap-5" style:grid-template-columns="32rem minmax(0, 1fr)">
        <div class="stack">
          <DataTable
            label={text.baseBlends}
            {columns}
            rows={counts}
            key={(count: number) => count}
            onchoose={choose}
            isChosen={(count: number) => count === chosen}
          />
          <p class="hint">{text.method(attemptSeconds())}</p>
          {#if notShared.length > 0}
            <p class="hint">{text.notShared(locale.format.list(notShared, MOST_TANKS_NAMED))}</p>
          {/if}
        </div>
        {#if drawing.points.some(({ objective }) => objective !== null)}
          <div class="curve" role="img" aria-label={text.curve}>
            <canvas {@attach chart(() => countChartOf(drawing))}></canvas>
          </div>
        {/if}
      </div>
    {/if}
  </div>
</Panel>

<style>
  fieldset {
    gap: var(--space-1) var(--space-4);
  }

  .curve {
    position: relative;
    height: clamp(16rem, 100vh - 27rem, 32rem);
  }
</style>
