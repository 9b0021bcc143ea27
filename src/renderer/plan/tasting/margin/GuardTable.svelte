<!-- @component Each limit that a margin moves, and whether the plan on screen keeps that far in. -->
<script lang="ts">
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { describeLimits, type Limits } from '../../../../domain/language/describe-limits.ts';
  import { withMargin, type Guard } from '../../../../domain/plan/limits/margin.ts';
  import { pointerTo } from '../../../../domain/problem/pointer.ts';
  import { checkGuards, type CheckedGuard } from '../../../../domain/tasting/guards.ts';
  import DataTable from '../../../components/DataTable.svelte';
  import Panel from '../../../components/Panel.svelte';
  import type { Column } from '../../../components/table.ts';
  import { locale } from '../../../locale.svelte.ts';
  import { getWorkbench } from '../../state/context.ts';
  import { getWording } from '../../wording-context.ts';
  import { subjectOf, unitOf } from './guard-words.ts';

  const { guards, margin }: { guards: readonly Guard[]; margin: number } = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const { margin: text, common } = $derived(locale.texts);

  const rows = $derived.by(() => {
    const { outcome, adjusted } = workbench;
    const transfers = (outcome.assessment && outcome.plan?.transfers) ?? [];
    return checkGuards(withMargin(adjusted.stated, margin), guards, transfers);
  });
  const atRisk = $derived(rows.filter(({ state }) => state === 'atRisk').length);

  const write = (level: number): string => locale.format.measure(level);
  const range = (limits: Limits): string | undefined =>
    describeLimits(limits, write, locale.language);

  const columns = $derived.by((): Column<CheckedGuard>[] => [
    {
      heading: common.limit,
      value: (row) => `${row.blend} ${subjectOf(row, wording)}`,
      cell: nameCell,
    },
    { heading: text.stated, value: (row) => range(row.stated), numeric: true },
    {
      heading: text.guarded,
      value: (row) => (row.hasRoom ? range(row.guarded) : undefined),
      numeric: true,
    },
    { heading: text.obtained, value: (row) => row.obtained, format: write },
    { heading: text.state, value: (row) => row.state && text.states[row.state], cell: stateCell },
  ]);
</script>

{#snippet nameCell(row: CheckedGuard)}
  <div class="name">
    <div class="hint truncate regular" title={row.blend}>{row.blend}</div>
    <div class="truncate">
      {subjectOf(row, wording)} <span class="hint regular">{unitOf(row, workbench.problem)}</span>
    </div>
  </div>
{/snippet}

{#snippet stateCell({ state }: CheckedGuard)}
  {#if state}
    <span class={['row gap-1', state === 'safe' ? 'ink-good' : 'ink-caution']}>
      {#if state === 'safe'}<ShieldCheck size={14} />{:else}<TriangleAlert size={14} />{/if}
      {text.states[state]}
    </span>
  {/if}
{/snippet}

<Panel title={text.limits}>
  {#snippet aside()}
    {#if atRisk > 0}<p class="hint truncate regular">{text.atRisk(atRisk)}</p>{/if}
  {/snippet}
  <div style:--cell-padding="0.3rem var(--space-2)">
    <DataTable
      label={text.limits}
      {columns}
      {rows}
      key={({ path }: CheckedGuard) => pointerTo(path)}
      maxHeight="max(14rem, 100vh - 19rem)"
    />
  </div>
</Panel>

<style>
  .name {
    max-width: 12rem;
    line-height: 1.25;
  }
</style>
