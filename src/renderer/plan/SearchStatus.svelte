<script lang="ts">
  import { verdictOn } from '../../domain/plan/verdict.ts';
  import Button from '../components/Button.svelte';
  import FailureNotice from '../components/FailureNotice.svelte';
  import Notice from '../components/Notice.svelte';
  import { planTexts } from '../messages/plan.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import PlanTotals from './result/PlanTotals.svelte';
  import type { Search } from './search.svelte.ts';
  import SearchClock from './SearchClock.svelte';

  const TONES = {
    optimal: 'good',
    feasible: 'info',
    infeasible: 'caution',
    unknown: 'caution',
  } as const;

  const { search, onmoretime }: { search: Search; onmoretime: () => void } = $props();
  const text = $derived(planTexts(locale.language));
  const { plan, assessment, failure } = $derived(search);
  const verdict = $derived(plan && verdictOn(search.problem, plan, locale.language));
</script>

{#if failure}<FailureNotice title={text.cannotPlan} {failure} />{/if}

{#if search.phase !== 'ended'}
  <Notice tone="busy" title={assessment ? text.improving : text.searching}>
    <span aria-live="off">
      {assessment && verdict
        ? `${text.bestSoFar(verdict.headline.toLowerCase())} ${verdict.detail}`
        : text.stopAnyTime}
    </span>
    {#snippet aside()}
      <SearchClock startedAt={search.startedAt} timeLimit={search.options.timeLimit} />
    {/snippet}
  </Notice>
{:else if plan && verdict && (assessment || !failure)}
  <Notice tone={TONES[plan.status]} title={verdict.headline}>
    {verdict.detail}
    {#snippet aside()}
      {#if assessment}
        <PlanTotals {assessment} />
      {:else if plan.status === 'unknown'}
        <Button onclick={onmoretime}>{text.allowMoreTime}</Button>
      {/if}
    {/snippet}
  </Notice>
{/if}
