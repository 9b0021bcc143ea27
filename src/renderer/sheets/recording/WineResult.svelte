<!-- @component The lot that a stage makes, with the laboratory's results beside the prediction. -->
<script lang="ts">
  import type { BookAnalyte } from '../../../domain/book/analyses/analyte.ts';
  import type { ComparedLevel } from '../../../domain/cellar-work/recording/laboratory.ts';
  import type { StagePage } from '../../../domain/cellar-work/recording/page.ts';
  import type { StageResult } from '../../../domain/cellar-work/recording/results.ts';
  import { isOutside } from '../../../domain/cellar-work/sheet/levels.ts';
  import { describeLimits } from '../../../domain/language/describe-limits.ts';
  import { typeset } from '../../../domain/language/formats.ts';
  import { tidy, toMillilitres } from '../../../domain/units.ts';
  import { units } from '../../book/units.ts';
  import Button from '../../components/Button.svelte';
  import CompositionBars from '../../components/CompositionBars.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import Facts from '../../components/Facts.svelte';
  import Panel from '../../components/Panel.svelte';
  import type { Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import { goTo } from '../../navigation/route.ts';
  import { vesselRoute } from '../../navigation/routes.ts';
  import Caution from '../Caution.svelte';
  import { levelName, stageTitle } from '../step-wording.ts';

  interface Props {
    stage: StagePage;
    result: StageResult;
    analytes: readonly BookAnalyte[];
  }

  const { stage, result, analytes }: Props = $props();
  const text = $derived(locale.texts.sheetRecording);
  const { outcome, levels } = $derived(result);
  const format = (level: number): string => locale.format.measure(level);

  const facts = $derived([
    { label: text.facts.volume, value: units.volume(toMillilitres(outcome.volume)) },
    {
      label: text.facts.price,
      value: outcome.costPerLitre === null ? undefined : units.price(outcome.costPerLitre),
    },
    {
      label: text.facts.cost,
      value: outcome.cost === null ? undefined : locale.format.money(outcome.cost),
    },
  ]);

  const shown = (level: number): number =>
    Math.abs(level) < 1000 ? Number(level.toPrecision(4)) : Math.round(level);
  /** From the prediction as it is shown, so that the row adds up. */
  const gapOf = ({ measured, predicted }: ComparedLevel): number | undefined =>
    measured && !measured.qualifier && predicted !== undefined
      ? tidy(measured.value - shown(predicted))
      : undefined;
  const limitsOf = ({ min, max }: ComparedLevel): string | undefined =>
    describeLimits({ min: min ?? undefined, max: max ?? undefined }, format, locale.language);

  const columns = $derived.by((): Column<ComparedLevel>[] => [
    { heading: text.levels.analyte, value: (level) => levelName(level, analytes), cell: analyte },
    { heading: text.levels.planned, value: ({ expected }) => expected, format },
    { heading: text.levels.predicted, value: ({ predicted }) => predicted, format },
    { heading: text.levels.measured, value: (row) => row.measured?.value, format, cell: measure },
    { heading: text.levels.gap, value: gapOf, format: (gap) => (gap > 0 ? '+' : '') + format(gap) },
    { heading: text.levels.limits, value: limitsOf, cell: limits },
  ]);
</script>

{#snippet analyte(level: ComparedLevel)}
  {levelName(level, analytes)}
  <span class="hint">
    {[typeset(level.unit), level.estimated && text.estimate].filter(Boolean).join(' · ')}
  </span>
{/snippet}

{#snippet measure({ measured }: ComparedLevel)}
  {#if measured}
    <span class="hint">{units.date(measured.date)}</span>
    <strong>{locale.format.result(measured.value, measured.qualifier)}</strong>
  {:else}
    <span class="soft">–</span>
  {/if}
{/snippet}

{#snippet limits(level: ComparedLevel)}
  {limitsOf(level) ?? ''}
  {#if isOutside(level, level.measured?.value ?? level.predicted)}
    <Caution>{text.outside}</Caution>
  {/if}
{/snippet}

<Panel title={stageTitle(stage)}>
  {#snippet aside()}
    <span class="hint">
      {result.isFinished ? text.finished : text.projected}
      <Button variant="quiet" onclick={() => goTo(vesselRoute(stage.vessel.id))}>
        {text.toVessel}
      </Button>
    </span>
  {/snippet}
  <div class="panes gap-5" style:grid-template-columns="minmax(0, 1fr) minmax(0, 2fr)">
    <div class="stack">
      <Facts {facts} />
      <CompositionBars composition={outcome.composition} />
    </div>
    {#if levels.length > 0}
      <div class="stack">
        <DataTable label={text.analysisOf(stageTitle(stage))} {columns} rows={levels} />
        {#if !levels.some(({ measured }) => measured)}<p class="hint">{text.awaited}</p>{/if}
      </div>
    {/if}
  </div>
</Panel>
