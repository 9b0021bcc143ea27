<!-- @component What has happened to the user's work without their doing. -->
<script lang="ts">
  import Button from '../../components/Button.svelte';
  import FailureNotice from '../../components/FailureNotice.svelte';
  import Notice from '../../components/Notice.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { goTo } from '../../navigation/route.ts';
  import type { Opened } from '../planner.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import DriftNotice from './DriftNotice.svelte';

  const { opened }: { opened: Opened } = $props();
  const workbench = getWorkbench();
  const { scenarios: text, common } = $derived(locale.texts);
  const setAside = $derived(workbench.adjusted.setAside.size);
</script>

{#snippet seeAdjustments()}
  <Button onclick={() => goTo({ screen: 'plan', parameter: 'adjustments' })}>
    {locale.texts.steering.seeAdjustments}
  </Button>
{/snippet}

<FailureNotice title={text.notKept} failure={opened.keepFailure}>
  {#snippet aside()}
    {#if opened.kind === 'scenario'}
      <Button onclick={() => opened.save()}>{common.tryAgain}</Button>
    {/if}
  {/snippet}
</FailureNotice>
{#if opened.kind === 'file' && opened.isResumed}
  <Notice
    compact
    tone="info"
    title={text.resumed}
    aside={seeAdjustments}
    ondismiss={() => opened.acknowledgeResuming()}
  />
{:else if opened.kind === 'scenario' && opened.page.planning && opened.page.drift.length > 0}
  <DriftNotice id={opened.id} since={opened.page.seenOn} drift={opened.page.drift} />
{/if}
{#if setAside > 0}
  <Notice
    compact
    tone="caution"
    title={locale.texts.steering.setAside(setAside)}
    aside={seeAdjustments}
  />
{/if}
{#if workbench.steering.picked && !workbench.origin}
  <Notice
    compact
    tone="caution"
    title={locale.texts.plan.pickedLapsed}
    ondismiss={() => workbench.showBestPlan()}
  >
    {locale.texts.plan.pickedLapsedAdvice}
  </Notice>
{/if}
