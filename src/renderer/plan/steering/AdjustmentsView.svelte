<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { describeForfeit } from '../../../domain/asking/forfeit-wording.ts';
  import { pointerTo } from '../../../domain/problem/pointer.ts';
  import { locate } from '../../../domain/scenario/address.ts';
  import { keyOf, type Adjustment } from '../../../domain/scenario/adjustment.ts';
  import Button from '../../components/Button.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Panel from '../../components/Panel.svelte';
  import type { Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import type { AdjustmentWords } from './adjustment-wording.ts';
  import Refusable from './Refusable.svelte';
  import type { Report } from './refusal.ts';
  import { getAdjustmentWording } from './wording-context.ts';

  type Row = AdjustmentWords & {
    adjustment: Adjustment;
    objection: string | undefined;
    forfeit: string | undefined;
  };

  const workbench = getWorkbench();
  const words = $derived.by(getAdjustmentWording());
  const text = $derived(locale.texts.steering);
  const { adjustments } = $derived(workbench.steering);

  function forfeitBy(adjustment: Adjustment): string | undefined {
    if (adjustment.kind !== 'number') return undefined;
    const path = locate(workbench.planning, workbench.problem, adjustment.place);
    if (typeof path === 'string') return undefined;
    return describeForfeit(workbench.forfeitAt(pointerTo(path)), locale.language);
  }

  const rows = $derived(
    adjustments.map((adjustment): Row => {
      const objection = workbench.adjusted.setAside.get(adjustment);
      const line = words.adjustment(adjustment);
      const forfeit = objection ? undefined : forfeitBy(adjustment);
      return { ...line, adjustment, forfeit, objection: objection && words.objection(objection) };
    }),
  );

  const columns = $derived.by((): Column<Row>[] => [
    { heading: text.adjustment, value: (row) => row.subject },
    { heading: text.was, value: (row) => row.was },
    { heading: text.now, value: (row) => row.now },
    {
      heading: text.state,
      value: (row) => row.objection ?? row.forfeit ?? text.inForce,
      cell: stateCell,
    },
    { heading: text.reset, numeric: true, value: () => undefined, cell: resetCell },
  ]);
</script>

{#snippet stateCell({ objection, forfeit }: Row)}
  {#if objection ?? forfeit}
    <span class="aside row"><TriangleAlert size={14} />{objection ?? forfeit}</span>
  {:else}
    <span class="soft">{text.inForce}</span>
  {/if}
{/snippet}

{#snippet resetCell({ adjustment, subject }: Row)}
  <Refusable>
    {#snippet children(report: Report)}
      <Button
        variant="quiet"
        icon={RotateCcw}
        label={text.resetNamed(subject)}
        onclick={() => report(workbench.edit({ remove: [adjustment] }))}
      />
    {/snippet}
  </Refusable>
{/snippet}

{#if rows.length === 0}
  <EmptyState
    icon={SlidersHorizontal}
    title={text.noAdjustments}
    advice={text.noAdjustmentsAdvice}
  />
{:else}
  <Panel title={text.adjustments}>
    {#snippet aside()}
      <Button icon={RotateCcw} onclick={() => workbench.edit({ remove: adjustments })}>
        {text.resetAll}
      </Button>
    {/snippet}
    <div class="tiny-controls">
      <DataTable
        label={text.adjustments}
        {columns}
        {rows}
        key={({ adjustment }: Row) => keyOf(adjustment)}
      />
    </div>
  </Panel>
{/if}

<style>
  .aside {
    color: var(--caution);
    white-space: normal;
  }
</style>
