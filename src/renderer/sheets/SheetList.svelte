<script lang="ts">
  import ScrollText from '@lucide/svelte/icons/scroll-text';
  import { compareCodes } from '../../domain/book/names.ts';
  import type { AnswerOf } from '../../main/handlers/table.ts';
  import { liveQuery } from '../book/live-query.svelte.ts';
  import Loaded from '../book/Loaded.svelte';
  import { units } from '../book/units.ts';
  import Button from '../components/Button.svelte';
  import DataTable from '../components/DataTable.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Page from '../components/Page.svelte';
  import Panel from '../components/Panel.svelte';
  import type { Column } from '../components/table.ts';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import Caution from './Caution.svelte';
  import { sheetRoute } from './routes.ts';
  import { departuresIn } from './verdict-wording.ts';
  import VerdictInBrief from './VerdictInBrief.svelte';

  type Row = AnswerOf<'sheets.list'>[number];

  const text = $derived(locale.texts.sheets);
  const query = liveQuery('sheets.list');
  const underWay = $derived(query.value?.filter(({ left }) => left > 0).length);

  const listed = (names: readonly string[]): string | undefined =>
    names.toSorted(compareCodes).join(', ') || undefined;

  const columns = $derived.by((): Column<Row>[] => [
    { heading: text.columns.sheet, value: (row) => text.sheet(row.number) },
    { heading: text.columns.revision, value: (row) => row.revision, format: String },
    { heading: text.columns.date, value: (row) => row.date, cell: date },
    { heading: text.columns.orders, value: (row) => listed(row.orders) },
    { heading: text.columns.vessels, value: (row) => listed(row.vessels) },
    { heading: text.columns.steps, value: (row) => row.done, figure: steps },
    { heading: text.columns.state, value: (row) => text.states[row.state], cell: standing },
  ]);
</script>

{#snippet date(row: Row)}{units.date(row.date)}{/snippet}

{#snippet steps({ done, left, skipped }: Row)}
  {text.doneOf(done, done + left)}
  {#if skipped > 0}<span class="hint">({text.skipped(skipped)})</span>{/if}
{/snippet}

{#snippet standing(row: Row)}
  {text.states[row.state]}
  {#if row.isFlagged && departuresIn(row.verdicts).length === 0}
    <Caution>{text.flagged}</Caution>
  {:else}
    <VerdictInBrief verdicts={row.verdicts} />
  {/if}
{/snippet}

<Page title={text.screenName} subtitle={underWay ? text.underWay(underWay) : undefined}>
  <Loaded {query}>
    {#snippet children(rows: Row[])}
      {#if rows.length === 0}
        <EmptyState icon={ScrollText} title={text.none} advice={text.noneAdvice}>
          <Button variant="primary" onclick={() => goTo({ screen: 'plan' })}>{text.toPlan}</Button>
        </EmptyState>
      {:else}
        <Panel title={text.title}>
          <DataTable
            label={text.title}
            {columns}
            {rows}
            key="number"
            onchoose={(row: Row) => goTo(sheetRoute(row.number))}
          />
        </Panel>
      {/if}
    {/snippet}
  </Loaded>
</Page>
