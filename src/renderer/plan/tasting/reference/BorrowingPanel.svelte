<!-- @component A reference wine beside the profile that it would replace, analyte by analyte. -->
<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import { describeLimits } from '../../../../domain/language/describe-limits.ts';
  import { textsFor } from '../../../../domain/language/texts.ts';
  import type { Adjustment, Objection } from '../../../../domain/scenario/adjustment.ts';
  import { borrowingsFor, type Borrowing } from '../../../../domain/tasting/profile-copy.ts';
  import type { ReferenceWine } from '../../../../domain/tasting/references.ts';
  import Button from '../../../components/Button.svelte';
  import Checkbox from '../../../components/Checkbox.svelte';
  import DataTable from '../../../components/DataTable.svelte';
  import Notice from '../../../components/Notice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import type { Column } from '../../../components/table.ts';
  import { getWorkbench } from '../../state/context.ts';
  import Refusable from '../../steering/Refusable.svelte';
  import { getWording } from '../../wording-context.ts';

  const { wine, reference }: { wine: string; reference: ReferenceWine } = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const text = $derived(textsFor(wording.language).reference);

  const ticked = new SvelteMap<string, boolean>();
  /** The adjustments once the profile was taken. Undo is offered while they are the last step. */
  let applied = $state.raw<readonly Adjustment[]>();

  const rows = $derived(borrowingsFor(workbench.adjusted.stated, wine, reference));
  const isTaken = ({ analyte, level, isSuggested }: Borrowing): boolean =>
    level !== undefined && (ticked.get(analyte.id) ?? isSuggested);
  const taken = $derived(rows.filter(isTaken));

  function apply(): Objection | undefined {
    const before = workbench.steering.adjustments;
    const objection = workbench.setLimits(
      taken.map(({ path, level = null }) => ({ path, value: level })),
    );
    if (workbench.steering.adjustments !== before) applied = workbench.steering.adjustments;
    return objection;
  }

  function remarkOn({
    analyte,
    spec = { weight: 1 },
    level,
    ...line
  }: Borrowing): string | undefined {
    if (level === undefined) return text.noLevel;
    if (line.unmeasured.length > 0) return text.leavesOut(line.unmeasured);
    if (!line.isOutsideLimits) return undefined;
    return text.outside(describeLimits(spec, wording.level(analyte.id), wording.language) ?? '');
  }

  const columns = $derived.by((): Column<Borrowing>[] => [
    {
      heading: textsFor(wording.language).common.analyte,
      value: ({ analyte }) => wording.analyte(analyte.id),
      cell: nameCell,
    },
    {
      heading: text.desiredNow,
      value: (row) => row.spec?.desired,
      figure: desiredCell,
      width: '6rem',
    },
    { heading: text.level, value: (row) => row.level, figure: levelCell, width: '8.5rem' },
    { heading: text.remark, value: remarkOn, cell: remarkCell, width: '14.5rem' },
  ]);
</script>

{#snippet nameCell(row: Borrowing)}
  <div class="long-text">
    <Checkbox
      label={wording.analyte(row.analyte.id)}
      disabled={row.level === undefined}
      bind:checked={() => isTaken(row), (isTicked) => ticked.set(row.analyte.id, isTicked)}
    />
  </div>
{/snippet}

{#snippet desiredCell({ analyte, spec }: Borrowing)}
  <span class="soft">
    {spec?.desired === undefined ? '–' : wording.level(analyte.id)(spec.desired)}
  </span>
{/snippet}

{#snippet levelCell(row: Borrowing)}
  <div class={['truncate', isTaken(row) ? 'ink-accent bold' : 'soft']}>
    {row.level === undefined ? '–' : wording.level(row.analyte.id, row.analyte.unit)(row.level)}
  </div>
{/snippet}

{#snippet remarkCell(row: Borrowing)}
  <div class="hint long-text" class:ink-caution={isTaken(row)}>{remarkOn(row)}</div>
{/snippet}

<div class="stack">
  <Panel title={text.title}>
    {#snippet aside()}
      <span class="soft truncate grow">{reference.name} → {wine}</span>
      <Refusable>
        {#snippet children(report: (objection?: Objection) => void)}
          <Button variant="primary" disabled={taken.length === 0} onclick={() => report(apply())}>
            {text.apply(taken.length)}
          </Button>
        {/snippet}
      </Refusable>
    {/snippet}
    <DataTable
      label={text.profileOf(reference.name)}
      {columns}
      {rows}
      key={(row: Borrowing) => row.analyte.id}
      maxHeight="max(14rem, 100vh - 24.5rem)"
    />
    {#if reference.isPredicted}<p class="hint">{text.predicted}</p>{/if}
    {#if workbench.problem.objective === 'cost'}<p class="hint">{text.atLeastCost}</p>{/if}
  </Panel>
  {#if applied === workbench.steering.adjustments}
    <Notice compact tone="good" title={text.applied(wine)}>
      {#snippet aside()}<Button onclick={() => workbench.undo()}>{text.undo}</Button>{/snippet}
    </Notice>
  {/if}
</div>

<style>
  p {
    margin-top: var(--space-1);
  }
</style>
