<!-- @component How the finishing of a trial goes. With no search, it was ruled out at once. -->
<script lang="ts">
  import { accountOf } from '../../../../domain/asking/account.ts';
  import FailureNotice from '../../../components/FailureNotice.svelte';
  import Notice from '../../../components/Notice.svelte';
  import { locale } from '../../../locale.svelte.ts';
  import type { PlanSearch } from '../../state/plan-search.svelte.ts';
  import { getWording } from '../../wording-context.ts';

  const MOST_REASONS = 6;

  const { search }: { search: PlanSearch | undefined } = $props();
  const text = $derived(locale.texts.trial);
  const wording = $derived.by(getWording());
  /** The typed figures are among the limits that it names. */
  const account = $derived(
    search?.plan?.conflict && accountOf(search.problem, search.plan, wording),
  );
</script>

{#if !search || search.plan?.status === 'infeasible'}
  <Notice tone="caution" title={text.cannotFinish}>
    {text.cannotFinishAdvice}
    {#if account}<span class="summary">{account.summary}</span>
      {#each account.reasons.slice(0, MOST_REASONS) as { sentence }, index (index)}<span
          class="reason"
        >
          {sentence}
        </span>{/each}{#if account.reasons.length > MOST_REASONS}<span class="reason">
          {text.moreBroken(account.reasons.length - MOST_REASONS)}
        </span>{/if}{/if}
  </Notice>
{:else if search.isRunning}
  <Notice compact tone="busy" title={text.finishing} />
{:else if search.assessment}
  <Notice compact tone="info" title={text.finished}>
    {search.plan?.status === 'optimal' ? text.finishedProved : text.finishedUnproved}
  </Notice>
{:else if search.failure}
  <FailureNotice title={text.notFinished} failure={search.failure} />
{:else}
  <Notice compact tone="caution" title={text.notFinished}>{text.notFinishedAdvice}</Notice>
{/if}

<style>
  .summary {
    display: block;
    margin-top: var(--space-1);
  }

  .reason {
    display: list-item;
    margin-left: var(--space-4);
  }
</style>
