<!-- @component The steps that fill one vessel. `more` are columns after those that were planned. -->
<script lang="ts" generics="Line extends { readonly step: Step }">
  import type { Snippet } from 'svelte';
  import type { Pumping, Step } from '../../domain/cellar-work/sheet/steps.ts';
  import { units } from '../book/units.ts';
  import { volumeColumn } from '../book/volume-column.ts';
  import DataTable from '../components/DataTable.svelte';
  import Panel from '../components/Panel.svelte';
  import type { Column } from '../components/table.ts';
  import { locale } from '../locale.svelte.ts';
  import { describeStep, stageTitle, type StageHeading } from './step-wording.ts';

  interface Props {
    stage: StageHeading;
    lines: readonly Line[];
    more?: readonly Column<Line>[];
    /** Beside the title. */
    children?: Snippet;
  }

  const { stage, lines, more = [], children }: Props = $props();
  const { sheets: text, common } = $derived(locale.texts);
  const title = $derived(stageTitle(stage));

  function levelColumn(heading: string, end: 'source' | 'destination'): Column<Line> {
    const write = ({ before, after }: Pumping['source']): string =>
      `${units.volume(before)} → ${units.volume(after)}`;
    const value = ({ step }: Line): string | undefined =>
      step.kind === 'pump' ? write(step[end]) : undefined;
    return { heading, value, numeric: true, width: '11rem' };
  }

  const columns = $derived.by((): Column<Line>[] => [
    { heading: common.step, value: ({ step }) => step.number, width: '3.25rem' },
    { heading: text.work, value: ({ step }) => describeStep(step, stage).work, cell: work },
    levelColumn(text.sourceLevel, 'source'),
    levelColumn(text.vesselLevel, 'destination'),
    { ...volumeColumn(common.volume, ({ step }: Line) => step.volume), width: '6.5rem' },
    ...more,
  ]);
</script>

{#snippet work({ step }: Line)}
  {@const { work, detail } = describeStep(step, stage)}
  <span class="work long-text">{work} <span class="hint">{detail}</span></span>
{/snippet}

<Panel {title}>
  {#snippet aside()}
    <div class="row gap-3">
      <span class="hint figures">
        {text.holds(units.volume(stage.volume), units.volume(stage.vessel.capacity))}
      </span>
      {@render children?.()}
    </div>
  {/snippet}
  <DataTable label={title} {columns} rows={lines} key={(line: Line) => line.step.number} />
</Panel>

<style>
  .work .hint {
    margin-left: var(--space-1);
  }
</style>
