<!-- @component How good the plan on screen is, or how the search goes. Its height never changes. -->
<script lang="ts">
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Square from '@lucide/svelte/icons/square';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { describeFindings } from '../../domain/scenario/describe-findings.ts';
  import Button from '../components/Button.svelte';
  import FailureNotice from '../components/FailureNotice.svelte';
  import Notice from '../components/Notice.svelte';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import { planFigures } from './result/figures.ts';
  import MovingFacts from './result/MovingFacts.svelte';
  import SearchClock from './SearchClock.svelte';
  import { getWorkbench } from './state/context.ts';
  import { statusOf } from './status.ts';
  import { getWording } from './wording-context.ts';

  const { onmoretime }: { onmoretime: () => void } = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const { plan: text, common } = $derived(locale.texts);
  const { search, outcome, origin, isSlow } = $derived(workbench);
  const status = $derived(statusOf(workbench, locale.language, wording));
  const warnings = $derived(describeFindings(workbench.findings, wording).length);

  /** One button starts and stops, so that it keeps the keyboard's focus. */
  function pressSearchButton({ detail: clicks }: MouseEvent): void {
    // A double click would stop the search and start it again at once.
    if (clicks > 1) return;
    if (isSlow) search.stop();
    else workbench.planAgain();
  }
</script>

<FailureNotice title={text.cannotPlan} failure={search.failure} />

<section
  style:--fact-width="9rem"
  aria-label={text.status}
  aria-busy={!workbench.isSettled}
  data-plan={outcome.assessment && (workbench.isStale ? 'stale' : 'current')}
>
  <Notice compact tone={status.tone} title={status.headline}>
    <span title={status.detail} aria-live={status.tone === 'busy' ? 'off' : undefined}>
      {status.detail}
    </span>
    {#snippet aside()}
      {#if warnings > 1}
        <Button icon={TriangleAlert} onclick={() => goTo({ screen: 'plan', parameter: 'notes' })}>
          {text.warnings(warnings)}
        </Button>
      {/if}
      {#if origin}
        <Button onclick={() => workbench.showBestPlan()}>{text.showBest}</Button>
      {:else if isSlow}
        {#key search}
          <SearchClock startedAt={search.startedAt} timeLimit={search.options.timeLimit} />
        {/key}
      {:else if outcome.plan?.status === 'unknown'}
        <Button onclick={onmoretime}>{text.allowMoreTime}</Button>
      {:else if outcome.plan?.status === 'infeasible' && workbench.canUndo}
        <Button onclick={() => workbench.undo()}>{locale.texts.steering.undoLast}</Button>
      {/if}
      {#if outcome.assessment && (origin || !isSlow)}
        <MovingFacts
          figures={planFigures(wording)}
          now={outcome.assessment}
          before={workbench.former?.assessment}
        />
      {/if}
      {#if !origin}
        <Button
          variant="quiet"
          icon={isSlow ? Square : RotateCw}
          label={isSlow ? undefined : text.startAgain}
          onclick={pressSearchButton}
          children={isSlow ? stopWords : undefined}
        />
      {/if}
    {/snippet}
  </Notice>
</section>

{#snippet stopWords()}{search.phase === 'stopping' ? text.stopping : common.stop}{/snippet}
