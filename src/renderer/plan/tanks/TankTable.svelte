<script lang="ts">
  import { sumOf } from '../../../domain/collections.ts';
  import type { PlanOutcome } from '../../../domain/plan/outcome.ts';
  import { stockAfter, type Stock } from '../../../domain/plan/stock.ts';
  import type { Base } from '../../../domain/problem/schema.ts';
  import DataTable from '../../components/DataTable.svelte';
  import Meter from '../../components/Meter.svelte';
  import { inPercent, type Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import { volumeFigures } from '../columns.ts';
  import { getWorkbench } from '../state/context.ts';
  import Moved from '../steering/Moved.svelte';
  import { getWording } from '../wording-context.ts';
  import { contentsOf } from '../wording.ts';
  import TankControls from './TankControls.svelte';

  interface Row {
    readonly base: Base;
    readonly index: number;
    /** Absent with no plan. */
    readonly after: Stock | undefined;
  }

  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const { format } = $derived(locale);
  const text = $derived({ ...locale.texts.steering, ...locale.texts.result });
  const common = $derived(locale.texts.common);

  function stockIn(outcome: PlanOutcome | undefined): ReadonlyMap<string, Stock> {
    const tanks = outcome?.assessment ? stockAfter(outcome.problem, outcome.assessment) : [];
    return new Map(tanks.map((tank) => [tank.id, tank]));
  }

  const former = $derived(stockIn(workbench.former));
  const rows = $derived.by(() => {
    const stock = stockIn(workbench.outcome);
    return workbench.problem.bases.map((base, index) => ({
      base,
      index,
      after: stock.get(base.id),
    }));
  });

  const volumeColumn = (
    heading: string,
    litres: (row: Row) => number | undefined,
  ): Column<Row> => ({
    heading,
    ...volumeFigures(wording, litres),
    total: rows.some((row) => litres(row) !== undefined)
      ? wording.volume(sumOf(rows, (row) => litres(row) ?? 0))
      : undefined,
    width: '6.5rem',
  });

  const columns = $derived.by((): Column<Row>[] => [
    { heading: common.tank, value: ({ base }) => base.id, cell: tankCell },
    volumeColumn(text.before, ({ base }) => base.volume),
    volumeColumn(text.drawn, ({ after }) => after?.drawn),
    {
      heading: text.moved,
      value: ({ base, after }) =>
        (after?.drawn ?? NaN) - (former.get(base.id)?.drawn ?? NaN) || undefined,
      figure: movedCell,
      exported: false,
      width: '6rem',
    },
    volumeColumn(text.left, ({ after }) => after?.left),
    {
      heading: text.shareLeft,
      value: ({ after }) => after?.shareLeft,
      cell: levelCell,
      exported: inPercent(({ after }) => after?.shareLeft),
      width: '8.5rem',
    },
    {
      heading: text.state,
      value: ({ after }) => after && text.tankStates[after.state],
      width: '8.5rem',
    },
    { heading: text.goesTo, value: winesOf, cell: winesCell },
    { heading: text.use, value: () => undefined, cell: useCell, exported: false, width: '10rem' },
  ]);

  function winesOf({ after }: Row): string | undefined {
    return after?.wines.join(', ') || undefined;
  }
</script>

{#snippet tankCell({ base }: Row)}
  {@const detail = contentsOf(base, wording)}
  <div class="truncate" title={detail}>
    {base.id} <span class="hint beside-name">{detail}</span>
  </div>
{/snippet}

{#snippet movedCell({ base, after }: Row)}
  <Moved from={former.get(base.id)?.drawn} to={after?.drawn} write={wording.volume} />
{/snippet}

{#snippet levelCell({ after }: Row)}
  {#if after}
    <Meter fraction={after.shareLeft} /><span class="share figures">
      {format.percent(after.shareLeft, 0)}
    </span>
  {/if}
{/snippet}

{#snippet winesCell(row: Row)}
  <div class="truncate" title={winesOf(row)}>{winesOf(row)}</div>
{/snippet}

{#snippet useCell({ base, index }: Row)}
  <TankControls tank={base.id} path="/bases/{index}" />
{/snippet}

<div class="tanks" style:--meter-width="3.5rem">
  <DataTable label={text.stock} exported {columns} {rows} key={({ base }: Row) => base.id} />
</div>

<style>
  /* Every column between the stock and the controls is of the plan. */
  .tanks :global(td:not(:nth-child(2), :last-child)) {
    opacity: var(--plan-opacity);
  }

  .share {
    display: inline-block;
    width: 3.25rem;
    text-align: right;
  }
</style>
