<!-- @component The workbench's plan beside the one that it would have with the margin, or without. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Assessment } from '../../../../domain/plan/assess.ts';
  import { withMargin } from '../../../../domain/plan/limits/margin.ts';
  import { wineIn } from '../../../../domain/plan/outcome.ts';
  import { shortfall } from '../../../../domain/tasting/variants.ts';
  import DataTable from '../../../components/DataTable.svelte';
  import FailureNotice from '../../../components/FailureNotice.svelte';
  import Notice from '../../../components/Notice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import type { Column } from '../../../components/table.ts';
  import { locale } from '../../../locale.svelte.ts';
  import { planFigures, type Figure } from '../../result/figures.ts';
  import { getWorkbench } from '../../state/context.ts';
  import { PlanSearch } from '../../state/plan-search.svelte.ts';
  import Moved from '../../steering/Moved.svelte';
  import { getWording } from '../../wording-context.ts';

  const { margin }: { margin: number } = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const text = $derived(locale.texts.margin);
  const { adjusted, search: own } = $derived(workbench);

  let other = $state.raw<PlanSearch>();

  $effect(() => {
    // The solver runs one search at a time, and the workbench's own comes first.
    if (own.isRunning) return;
    const problem = adjusted.margin > 0 ? adjusted.stated : withMargin(adjusted.stated, margin);
    const search = untrack(() => PlanSearch.start(problem, own.plan?.transfers ?? []));
    other = search;
    return () => {
      search.abandon();
      other = undefined;
    };
  });

  const [plain, guarded] = $derived(adjusted.margin > 0 ? [other, own] : [own, other]);
  const isAnswered = (search: PlanSearch | undefined): boolean =>
    search?.phase === 'ended' || search?.plan?.status === 'infeasible';
  const failure = $derived(other?.failure ?? own.failure);

  const figures = $derived.by((): Figure<Assessment>[] => {
    const { problem } = adjusted;
    const gaps = problem.targets.map(({ id }) => ({
      label: text.gapOf(id),
      valueIn: (assessment: Assessment) => wineIn({ problem, assessment }, id)?.gap,
      write: (gap: number) => locale.format.percent(gap, 2),
    }));
    return [...planFigures(wording), ...gaps];
  });
  type Row = Figure<Assessment>;
  const valueOf = ({ valueIn }: Row, search: PlanSearch | undefined): number | undefined =>
    search?.assessment && valueIn(search.assessment);
  const rows = $derived(figures.filter((row) => valueOf(row, plain) !== undefined));
  const columns = $derived.by((): Column<Row>[] => [
    { heading: text.figure, value: (row) => row.label, cell: labelCell },
    {
      heading: text.without,
      value: (row) => valueOf(row, plain),
      figure: valueCell,
      width: '5.75rem',
    },
    {
      heading: text.with,
      value: (row) => valueOf(row, guarded),
      figure: valueCell,
      width: '5.75rem',
    },
    {
      heading: text.difference,
      value: (row) => (valueOf(row, guarded) ?? 0) - (valueOf(row, plain) ?? 0),
      figure: movedCell,
      width: '5.75rem',
    },
  ]);
</script>

{#snippet labelCell({ label }: Row)}<div class="truncate" title={label}>{label}</div>{/snippet}

{#snippet valueCell(row: Row, column: number)}
  {@const value = valueOf(row, column === 1 ? plain : guarded)}
  {value === undefined ? '–' : row.write(value)}
{/snippet}

{#snippet movedCell(row: Row)}
  <Moved from={valueOf(row, plain)} to={valueOf(row, guarded)} write={row.write} />
{/snippet}

{#if failure}
  <FailureNotice title={text.undecided} {failure} />
{:else if !isAnswered(own) || !isAnswered(other)}
  <Notice tone="busy" title={text.planning} />
{:else if plain?.plan?.status === 'infeasible'}
  <Notice tone="caution" title={text.noPlanAnyway} />
{:else if guarded?.plan?.status === 'infeasible'}
  <Notice tone="caution" title={text.impossible}>
    {plain?.assessment ? text.possibleWithout : ''}
    {text.impossibleAdvice}
  </Notice>
{:else if plain?.assessment && guarded?.assessment}
  {@const price = shortfall(adjusted.problem, guarded.assessment, plain.assessment)}
  {@const isProved = [plain, guarded].every(({ plan }) => plan?.status === 'optimal')}
  {@const describe = adjusted.problem.objective === 'cost' ? text.money : text.points}
  <Notice
    tone={price > 0 ? 'info' : 'good'}
    title={price > 0 ? describe(price) : text.free[adjusted.problem.objective]}
  >
    {isProved ? text.proved : text.unproved}
  </Notice>
  <Panel title={text.price}>
    <DataTable
      label={text.price}
      {columns}
      {rows}
      key="label"
      maxHeight="max(10rem, 100vh - 35rem)"
    />
  </Panel>
{:else}
  <Notice tone="caution" title={text.undecided}>{text.undecidedAdvice}</Notice>
{/if}
