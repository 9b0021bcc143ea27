<!-- @component What a trial gives of each analyte, against the wine's limits. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { textsFor } from '../../../../domain/language/texts.ts';
  import type { Assessment } from '../../../../domain/plan/assess.ts';
  import type { WineOutcome } from '../../../../domain/plan/blend.ts';
  import { PRICE } from '../../../../domain/problem/schema.ts';
  import DataTable from '../../../components/DataTable.svelte';
  import type { Column } from '../../../components/table.ts';
  import { readingsOf, type ProfileLine } from '../../profile/readings.ts';
  import { getWorkbench } from '../../state/context.ts';
  import { getWording } from '../../wording-context.ts';
  import LevelGauge from './LevelGauge.svelte';

  interface Props {
    index: number;
    made: WineOutcome | undefined;
    planned: WineOutcome | undefined;
    assessment: Assessment;
  }

  const { index, made, planned, assessment }: Props = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const text = $derived(textsFor(wording.language).trial);
  const { result: headings, common } = $derived(textsFor(wording.language));

  const readings = $derived.by(() => {
    const { planning, problem } = workbench;
    const stages = { original: planning.problem, steady: problem, current: problem };
    const all = readingsOf(stages, index, made, planned);
    return all.filter(({ analyte, scale }) => analyte !== PRICE || scale);
  });
  const broken = $derived(new Set(assessment.brokenLimits.map(({ path }) => path)));
  const isBroken = ({ path }: ProfileLine): boolean =>
    broken.has(`${path}/min`) || broken.has(`${path}/max`);

  const columns = $derived.by((): Column<ProfileLine>[] => [
    { heading: common.analyte, value: ({ analyte }) => wording.analyte(analyte), cell: nameCell },
    { heading: text.trial, value: (row) => row.obtained, figure: levelCell, width: '9.5rem' },
    { heading: text.desired, value: (row) => row.desired, figure: desiredCell, width: '4.75rem' },
    {
      heading: common.limits,
      value: (row) => Number(isBroken(row)),
      cell: gaugeCell,
      width: '10rem',
    },
  ]);
</script>

{#snippet nameCell({ analyte }: ProfileLine)}
  <div class="truncate" title={wording.analyte(analyte)}>{wording.analyte(analyte)}</div>
{/snippet}

{#snippet levelCell(reading: ProfileLine)}
  {@const { analyte, unit, obtained } = reading}
  <div class="truncate" class:broken={isBroken(reading)}>
    {#if isBroken(reading)}<span role="img" aria-label={text.outside}>
        <TriangleAlert size={12} />
      </span>{/if}
    {obtained === undefined ? '–' : wording.level(analyte, unit)(obtained)}
  </div>
{/snippet}

{#snippet desiredCell({ analyte, desired }: ProfileLine)}
  {#if desired !== undefined}<span class="soft">{wording.level(analyte)(desired)}</span>{/if}
{/snippet}

{#snippet gaugeCell(reading: ProfileLine)}
  {#if reading.scale}<LevelGauge axis={{ ...reading, scale: reading.scale }} />{/if}
{/snippet}

{#if readings.length > 0}
  <DataTable
    label={headings.analyses}
    {columns}
    rows={readings}
    key="analyte"
    maxHeight="max(14rem, 100vh - 29rem)"
  />
{/if}

<style>
  .broken {
    color: var(--danger);
    font-weight: var(--weight-bold);
  }
</style>
