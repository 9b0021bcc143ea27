<!-- @component The latest level of each analyte, and the course of the chosen one. -->
<script lang="ts">
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import type { MarkedReading, Series } from '../../../domain/book/views/levels.ts';
  import MarkBadges from '../../book/MarkBadges.svelte';
  import { levelScale } from '../../book/scales.ts';
  import { units } from '../../book/units.ts';
  import Button from '../../components/Button.svelte';
  import { chart } from '../../components/chart.svelte.ts';
  import DataTable from '../../components/DataTable.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Panel from '../../components/Panel.svelte';
  import { withoutEmpty, type Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import { goTo } from '../../navigation/route.ts';
  import { levelChart } from './level-chart.ts';

  /** One level of one analyte. */
  type Row = Pick<Series, 'analyte' | 'latest'>;

  interface Props {
    series: readonly Series[];
    /** Of the wine or its vessel, for the names of exported files. */
    name: string;
    vessels: readonly { id: number; code: string }[];
  }

  const { series, name, vessels }: Props = $props();
  const { vessel: text, common } = $derived(locale.texts);

  let chosenId = $state<string>();
  const chosen = $derived(series.find(({ analyte }) => analyte.id === chosenId) ?? series[0]);
  const course: Row[] = $derived(
    chosen?.levels.map((latest) => ({ analyte: chosen.analyte, latest })).reverse() ?? [],
  );
  const marksShown = $derived(
    new Set([...series, ...course].flatMap(({ latest }) => latest.marks)),
  );

  const figureOf = ({ analyte, latest }: Row): string =>
    units.level(analyte, latest.value, latest.qualifier);
  const remarksOn = ({ marks }: MarkedReading): string =>
    marks.map((mark) => locale.texts.marks.names[mark]).join(', ');
  const placeOf = ({ vesselId }: MarkedReading): string | undefined =>
    vessels.find(({ id }) => id === vesselId)?.code;

  function describe({ analyte }: Series, latest: MarkedReading): string[] {
    const figure = units.levelWithUnit(analyte, latest);
    return [figure, `${units.date(latest.date)} · ${placeOf(latest)}`, remarksOn(latest)].filter(
      Boolean,
    );
  }

  const column = $derived({
    analyte: { heading: common.analyte, value: ({ analyte }) => units.analyteName(analyte) },
    result: {
      heading: text.result,
      value: ({ analyte, latest }) => levelScale(analyte).toShown(latest.value),
      cell: resultCell,
      numeric: true,
      exported: {
        value: (row) =>
          row.latest.qualifier ? figureOf(row) : levelScale(row.analyte).toShown(row.latest.value),
      },
    },
    unit: { heading: common.unit, value: ({ analyte }) => units.analyteUnit(analyte) || undefined },
    date: { heading: common.date, value: ({ latest }) => latest.date, cell: dateCell },
    vessel: {
      heading: locale.texts.common.vessel,
      value: ({ latest }) => placeOf(latest),
    },
    remarks: {
      heading: text.remarks,
      value: ({ latest }) => remarksOn(latest) || undefined,
      cell: remarksCell,
    },
  } satisfies Record<string, Column<Row>>);
</script>

{#snippet resultCell(row: Row)}{figureOf(row)}{/snippet}
{#snippet dateCell({ latest }: Row)}{units.date(latest.date)}{/snippet}
{#snippet remarksCell({ latest }: Row)}<MarkBadges marks={latest.marks} />{/snippet}

{#if chosen}
  {@const title = text.overTime(units.analyteName(chosen.analyte))}
  <div class="panes align-top" style:grid-template-columns="minmax(0, 6fr) minmax(0, 5fr)">
    <div class="stack">
      <Panel title={text.latestLevels}>
        <DataTable
          label={text.latestLevels}
          exported="{text.analyses} {name}"
          columns={withoutEmpty<Row>(
            [column.analyte, column.result, column.unit, column.date, column.remarks],
            series,
          )}
          rows={series}
          key={({ analyte }: Row) => analyte.id}
          onchoose={({ analyte }: Row) => (chosenId = analyte.id)}
          isChosen={({ analyte }: Row) => analyte.id === chosen.analyte.id}
        />
      </Panel>
      <MarkBadges marks={marksShown} explained />
    </div>
    <div class="in-view" style:--table-height="12rem">
      <Panel {title}>
        <div class="chart" role="img" aria-label={title}>
          <canvas {@attach chart(() => levelChart(chosen, (level) => describe(chosen, level)))}
          ></canvas>
        </div>
        <DataTable
          label={title}
          exported="{units.analyteName(chosen.analyte)} {name}"
          columns={withoutEmpty<Row>(
            [column.date, column.vessel, column.result, column.unit, column.remarks],
            course,
          )}
          rows={course}
        />
      </Panel>
    </div>
  </div>
{:else}
  <EmptyState icon={FlaskConical} title={text.noAnalyses} advice={text.noAnalysesAdvice}>
    <Button onclick={() => goTo({ screen: 'analyses' })}>{text.enterAnalyses}</Button>
  </EmptyState>
{/if}

<style>
  /* Leaves room for the table's export button. */
  .chart {
    position: relative;
    height: 14rem;
    margin-bottom: var(--space-5);
  }
</style>
