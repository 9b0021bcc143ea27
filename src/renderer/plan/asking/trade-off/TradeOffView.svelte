<!-- @component What closeness to the profiles costs. Choosing a point shows its plan. -->
<script lang="ts">
  import Tag from '@lucide/svelte/icons/tag';
  import {
    isSameSpot,
    pointsOf,
    spotOf,
    unpricedTanks,
    type TradeOffPoint,
  } from '../../../../domain/asking/trade-off.ts';
  import { formatsFor } from '../../../../domain/language/texts.ts';
  import { findingsOn } from '../../../../domain/scenario/findings.ts';
  import { chart } from '../../../components/chart.svelte.ts';
  import DataTable from '../../../components/DataTable.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import type { Column } from '../../../components/table.ts';
  import { locale } from '../../../locale.svelte.ts';
  import FindingSign from '../../notes/FindingSign.svelte';
  import { getWorkbench } from '../../state/context.ts';
  import { getQuestionQueue } from '../../state/question-queue.svelte.ts';
  import { getWording } from '../../wording-context.ts';
  import AnswerPanel from '../AnswerPanel.svelte';
  import { measuresOf } from '../measures.ts';
  import { curveOf, type Curve } from './curve.ts';

  const QUESTION = { kind: 'tradeOff' } as const;
  const MOST_TANKS_NAMED = 40;

  const [workbench, queue] = [getWorkbench(), getQuestionQueue()];
  const wording = $derived.by(getWording());
  const text = $derived(locale.texts.asking);
  const { problem, outcome, isStale } = $derived(workbench);
  const unpriced = $derived(unpricedTanks(problem));
  const measures = $derived(measuresOf(problem, locale.language));

  const answer = $derived(queue.asked(QUESTION)?.answer);
  const points = $derived(pointsOf(problem, answer?.compromises ?? []));
  const shown = $derived(outcome.assessment && !isStale ? spotOf(outcome.assessment) : undefined);
  const isAboveCurve = $derived(
    shown && problem.targets.length > 1 && !points.some((point) => isSameSpot(point, shown)),
  );

  function choose(point: TradeOffPoint | undefined): void {
    if (point) workbench.showPlan('tradeOff', point.transfers);
  }

  const curve = $derived<Curve>({
    points,
    shown,
    measures,
    writeTick: (cost: number) => locale.format.number(cost, 2),
    onchoose: (index: number) => choose(points[index]),
  });

  const columns = $derived.by((): Column<TradeOffPoint>[] => {
    const { made, unitCost } = locale.texts.result;
    return [
      { heading: measures.profile.label, value: ({ error }) => error, cell: errorCell },
      { heading: measures.cost.label, value: ({ cost }) => cost, figure: costCell },
      { heading: made, value: ({ volume }) => volume, format: wording.volume },
      {
        heading: unitCost(wording.volumeUnit),
        value: (point) => point.costPerLitre,
        format: wording.price,
      },
    ];
  });
</script>

{#snippet errorCell({ error, assessment }: TradeOffPoint)}
  <span class="figures">{measures.profile.write(error)}</span>
  <FindingSign findings={findingsOn(workbench.unadjusted, assessment)} />
{/snippet}

{#snippet costCell({ cost, proved }: TradeOffPoint)}
  {proved ? '' : '* '}{measures.cost.write(cost)}
{/snippet}

{#if unpriced.length > 0}
  <EmptyState
    icon={Tag}
    title={text.needsPrices}
    advice={text.unpriced(
      formatsFor(locale.language).list(unpriced, MOST_TANKS_NAMED),
      unpriced.length,
    )}
  />
{:else}
  <AnswerPanel title={text.tradeOffTitle} question={QUESTION}>
    {#if points.length === 0}
      <p class="soft">{text.tradeOffMethod}</p>
    {:else}
      <div
        class="panes gap-5"
        style:--text-column-width="5.5rem"
        style:grid-template-columns="minmax(0, 1fr) 28rem"
      >
        <div class="curve" role="img" aria-label={text.curve}>
          <canvas {@attach chart(() => curveOf(curve))}></canvas>
        </div>
        <div class="stack">
          <DataTable
            label={text.topics.tradeOff}
            {columns}
            rows={points}
            key="cost"
            onchoose={choose}
            isChosen={(point: TradeOffPoint) => isSameSpot(point, shown)}
          />
          <p class="hint">
            {points.length === 1 && answer?.complete ? text.onePoint : text.tradeOffAdvice}
          </p>
          {#if isAboveCurve}<p class="hint">{text.aboveCurve}</p>{/if}
          {#if points.some(({ proved }) => !proved)}<p class="hint">* {text.unprovedCost}</p>{/if}
        </div>
      </div>
    {/if}
  </AnswerPanel>
{/if}

<style>
  .curve {
    position: relative;
    height: clamp(18rem, 100vh - 20rem, 36rem);
  }
</style>
