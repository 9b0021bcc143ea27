<!-- @component The checker's word on a trial, and what can be done with it. -->
<script lang="ts">
  import BookmarkCheck from '@lucide/svelte/icons/bookmark-check';
  import BookmarkPlus from '@lucide/svelte/icons/bookmark-plus';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Failure } from '../../../../domain/failures/failure.ts';
  import { headlineOf } from '../../../../domain/scenario/describe-findings.ts';
  import { findingsOn } from '../../../../domain/scenario/findings.ts';
  import { letterOf, variantFor } from '../../../../domain/tasting/variants.ts';
  import Button from '../../../components/Button.svelte';
  import FailureNotice from '../../../components/FailureNotice.svelte';
  import { locale } from '../../../locale.svelte.ts';
  import FindingList from '../../notes/FindingList.svelte';
  import { getWorkbench } from '../../state/context.ts';
  import { toneOf } from '../../status.ts';
  import BrokenLimits from '../BrokenLimits.svelte';
  import { keepVariant } from '../keeping.ts';
  import type { TrialBench } from './trial-bench.svelte.ts';

  interface Props {
    trial: TrialBench;
    wine: string;
    isReadable: () => boolean;
  }

  const { trial, wine, isReadable }: Props = $props();
  const workbench = getWorkbench();
  const text = $derived(locale.texts.trial);
  const { assessment, transfers } = $derived(trial);
  const { notebook } = $derived(workbench.steering);
  const variant = $derived(
    variantFor(workbench.planning, notebook, { origin: 'trial', transfers, wine }),
  );
  const isKept = $derived(notebook.variants.includes(variant));

  const findings = $derived(
    assessment.accepted ? findingsOn(workbench.unadjusted, assessment) : [],
  );
  const tone = $derived(assessment.accepted ? toneOf(findings) : 'caution');
  const Glyph = $derived(tone === 'good' ? CircleCheck : tone === 'info' ? Info : TriangleAlert);

  let failure = $state.raw<Failure>();

  function keep(): void {
    if (isReadable() && transfers.length > 0) failure = keepVariant(workbench, variant);
  }

  function use(): void {
    if (isReadable()) workbench.showPlan('trial', transfers);
  }
</script>

<div class={['verdict news stack gap-1 small-controls', tone]}>
  <header class="row">
    <Glyph size={20} />
    <strong class="grow" role="status">
      {assessment.accepted
        ? (headlineOf(findings, locale.language) ?? text.meets)
        : text.breaks(assessment.brokenLimits.length)}
    </strong>
    <Button
      icon={isKept ? BookmarkCheck : BookmarkPlus}
      aria-disabled={transfers.length === 0}
      aria-pressed={isKept || undefined}
      onclick={keep}
    >
      {isKept ? text.kept(letterOf(variant.number)) : text.keep}
    </Button>
    {#if assessment.accepted && trial.bench.trial.size > 0}<Button onclick={use}>
        {text.use}
      </Button>{/if}
  </header>
  {#if !assessment.accepted}<div class="broken scrolls">
      <BrokenLimits {assessment} {wine} most={30} />
    </div>{/if}
  {#if findings.length > 0}<div class="broken scrolls">
      <FindingList {findings} within={wine} />
    </div>{/if}
  {#if !assessment.accepted && workbench.adjusted.margin > 0}<p class="hint">
      {locale.texts.margin.included}
    </p>{/if}
</div>
<FailureNotice
  title={locale.texts.tasting.notKept}
  {failure}
  ondismiss={() => (failure = undefined)}
/>

<style>
  .verdict {
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  }

  /* The analyses stay in sight, however much is broken. */
  .broken {
    max-height: 5.75rem;
  }

  strong,
  header > :global(svg) {
    color: var(--tone);
  }
</style>
