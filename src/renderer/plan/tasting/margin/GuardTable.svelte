<!-- @component Each limit that a margin moves, and whether the plan on screen keeps that far in. -->
<script lang="ts">
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { lookUp } from '../../../../domain/collections.ts';
  import { assess } from '../../../../domain/plan/assess.ts';
  import { withMargin, type Guard } from '../../../../domain/plan/limits/margin.ts';
  import { pointerTo } from '../../../../domain/problem/pointer.ts';
  import DataTable from '../../../components/DataTable.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { describeLimits, type Limits } from '../../../components/ranges.ts';
  import type { Column } from '../../../components/table.ts';
  import { locale } from '../../../locale.svelte.ts';
  import { getWorkbench } from '../../state/context.ts';
  import { getWording } from '../../wording-context.ts';
  import { subjectOf, unitOf } from './guard-words.ts';

  const STATES = [undefined, 'safe', 'atRisk', 'noRoom'] as const;

  interface Row extends Guard {
    readonly obtained: number | undefined;
    readonly state: (typeof STATES)[number];
  }

  const { guards, margin }: { guards: readonly Guard[]; margin: number } = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const text = $derived(locale.texts.margin);

  const rows = $derived.by((): Row[] => {
    const { outcome, adjusted } = workbench;
    const transfers = (outcome.assessment && outcome.plan?.transfers) ?? [];
    const { preblends, wines, brokenLimits } = assess(
      withMargin(adjusted.stated, margin),
      transfers,
    );
    const broken = new Set(brokenLimits.map(({ path }) => path.replace(/\/(min|max)$/, '')));
    const analyses = new Map([...preblends, ...wines].map(({ id, analysis }) => [id, analysis]));
    return guards.map((guard) => {
      const [level = NaN, over = 1] = guard.terms.map(
        (id) => lookUp(analyses.get(guard.blend), id) ?? NaN,
      );
      const obtained = Number.isNaN(level / over) ? undefined : level / over;
      if (!guard.hasRoom) return { ...guard, obtained, state: 'noRoom' };
      const state = broken.has(pointerTo(guard.path)) ? 'atRisk' : 'safe';
      return { ...guard, obtained, state: obtained === undefined ? undefined : state };
    });
  });
  const worstFirst = $derived(
    rows.toSorted((a, b) => STATES.indexOf(b.state) - STATES.indexOf(a.state)),
  );
  const atRisk = $derived(rows.filter(({ state }) => state === 'atRisk').length);

  const write = (level: number): string => locale.format.measure(level);
  const range = (limits: Limits): string | undefined =>
    describeLimits(limits, write, locale.language);

  const columns = $derived.by((): Column<Row>[] => [
    {
      heading: text.limit,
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

{#snippet nameCell(row: Row)}
  <div class="name">
    <div class="hint truncate" title={row.blend}>{row.blend}</div>
    <div class="truncate">
      {subjectOf(row, wording)} <span class="hint">{unitOf(row, workbench.problem)}</span>
    </div>
  </div>
{/snippet}

{#snippet stateCell({ state }: Row)}
  {#if state}
    <span class={['state', state]}>
      {#if state === 'safe'}<ShieldCheck size={14} />{:else}<TriangleAlert size={14} />{/if}
      {text.states[state]}
    </span>
  {/if}
{/snippet}

<Panel title={text.limits}>
  {#snippet aside()}
    {#if atRisk > 0}<p class="hint truncate">{text.atRisk(atRisk)}</p>{/if}
  {/snippet}
  <div class="table">
    <DataTable
      label={text.limits}
      {columns}
      rows={worstFirst}
      key={({ path }: Row) => pointerTo(path)}
    />
  </div>
</Panel>

<style>
  .table {
    --cell-padding: 0.3rem var(--space-2);
    --table-height: max(14rem, 100vh - 19rem);
  }

  .name {
    max-width: 12rem;
    line-height: 1.25;
  }

  .hint {
    font-weight: normal;
  }

  .state {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    color: var(--caution);
  }

  .safe {
    color: var(--good);
  }
</style>
