<!-- @component Why there is no plan, and what would give one. Nothing while there is a plan. -->
<script lang="ts">
  import { accountOf } from '../../../../domain/asking/account.ts';
  import type { PlanOutcome } from '../../../../domain/plan/outcome.ts';
  import Button from '../../../components/Button.svelte';
  import { locale } from '../../../locale.svelte.ts';
  import { getWorkbench } from '../../state/context.ts';
  import { getWording } from '../../wording-context.ts';
  import LastResort from './LastResort.svelte';
  import ReasonLine from './ReasonLine.svelte';
  import Remedy from './Remedy.svelte';

  const { onmoretime }: { onmoretime: () => void } = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const text = $derived(locale.texts.asking);

  // Coming or going during a drag, it would move the radar from under the pointer.
  let beforeDrag: PlanOutcome | undefined;
  const outcome = $derived.by(() => {
    if (workbench.steadyProblem === workbench.problem) beforeDrag = workbench.outcome;
    return beforeDrag ?? workbench.outcome;
  });
  const { problem, plan } = $derived(outcome);
  const isStale = $derived(outcome !== workbench.search);
  const isSearching = $derived(!isStale && workbench.search.isRunning);
</script>

{#if plan?.status === 'infeasible'}
  {@const { summary, reasons, advice, remedy, drops, isPartial } = accountOf(
    problem,
    plan,
    wording,
    workbench.adjusted,
  )}
  {@const isSifting = isSearching && !plan.conflict}
  <section class="panes gap-5 card" aria-label={text.whyNoPlan} inert={isStale}>
    <div class="summary">
      <h2 class="hint medium">{text.whyNoPlan}</h2>
      <p class="lead" aria-live="polite">{isSifting ? text.findingConflict : summary}</p>
      {#if !isSifting}
        <p class="soft">{isSearching ? text.findingEasings : advice}</p>
      {/if}
      {#if isPartial && !isSearching}
        <Button onclick={onmoretime}>{locale.texts.plan.allowMoreTime}</Button>
      {/if}
    </div>
    {#if reasons.length > 0 && !isSifting}
      <div class="stack gap-2">
        <ul class="scrolls" aria-label={text.limitsAtFault}>
          {#each reasons as reason, index (index)}
            <ReasonLine {reason} saysWhenUseless={reasons.some((one) => !one.cannotMendAlone)} />
          {/each}
        </ul>
        {#if remedy.length > 0}
          <Remedy title={locale.texts.account.remedy} easings={remedy} />
        {/if}
        {#if drops.length > 0}<LastResort {drops} />{/if}
      </div>
    {/if}
  </section>
{/if}

<style>
  section {
    grid-auto-columns: minmax(0, 5fr);
    grid-auto-flow: column;
    grid-template-columns: minmax(0, 3fr);
    padding: var(--space-2) var(--space-4);
    overflow-wrap: anywhere;
  }

  [inert] > * {
    opacity: 0.35;
  }

  .summary {
    display: grid;
    align-content: start;
    justify-items: start;
    gap: 0.375rem;
    padding-block: var(--space-2);
  }

  .lead {
    font-size: 1.0625rem;
    font-weight: var(--weight-bold);
    line-height: 1.3;
    text-wrap: pretty;
  }

  ul {
    max-height: 14.75rem;
  }
</style>
