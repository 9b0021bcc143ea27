<script lang="ts">
  import { REACHES, reachOf } from '../../../../domain/asking/reach.ts';
  import type { Limit } from '../../../../domain/plan/limits/limit.ts';
  import DataTable from '../../../components/DataTable.svelte';
  import type { Column } from '../../../components/table.ts';
  import { locale } from '../../../locale.svelte.ts';
  import { getLimitWording } from '../../offers/limit-wording.ts';
  import ReachOffer from '../../offers/ReachOffer.svelte';
  import { getQuestionQueue } from '../../state/question-queue.svelte.ts';
  import { freePart } from './free-part.ts';
  import ReachGauge from './ReachGauge.svelte';

  const { limits }: { limits: readonly Limit[] } = $props();
  const queue = getQuestionQueue();
  const words = $derived.by(getLimitWording());
  const { asking: text, common } = $derived(locale.texts);

  const nameOf = (limit: Limit): string =>
    'receiver' in limit ? words.name(limit) : words.fullName(limit);

  function freePartOf(limit: Limit): number | undefined {
    const answer = queue.asked(reachOf(limit.path))?.answer;
    return answer && freePart(limit, answer);
  }

  const columns = $derived.by((): Column<Limit>[] => [
    { heading: common.limit, value: nameOf, cell: nameCell },
    { heading: text.now, value: ({ value }) => value, figure: nowCell, width: '5.5rem' },
    { heading: text.room, value: freePartOf, cell: gaugeCell, width: '8.5rem' },
    ...REACHES.map((reach) => ({
      heading: locale.texts.reach[reach],
      value: ({ path }: Limit) => queue.asked(reachOf(path))?.answer?.[reach]?.value,
      figure: reach === 'sameError' ? sameErrorCell : feasibleCell,
      width: '9.25rem',
    })),
  ]);
</script>

{#snippet nameCell(limit: Limit)}
  <div class="name">
    {nameOf(limit)} <span class="hint nowrap regular">{words.analyteUnit(limit)}</span>
  </div>
{/snippet}

{#snippet nowCell(limit: Limit)}
  {#if limit.value === undefined}
    <span class="soft">{text.notSet}</span>
  {:else}
    {words.amount(limit, limit.value, 'bare')}
  {/if}
{/snippet}

{#snippet gaugeCell(limit: Limit)}<ReachGauge {limit} />{/snippet}
{#snippet sameErrorCell(limit: Limit)}<ReachOffer {limit} reach="sameError" />{/snippet}
{#snippet feasibleCell(limit: Limit)}<ReachOffer {limit} reach="feasible" />{/snippet}

<div style:--cell-padding="0.15rem var(--space-2)">
  <DataTable label={text.topics.reach} {columns} rows={limits} key="path" />
</div>

<style>
  .name {
    line-height: 1.2;
    overflow-wrap: anywhere;
    white-space: normal;
  }
</style>
