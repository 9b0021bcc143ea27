<!-- @component How the finishing of a trial goes. With no search, it was ruled out at once. -->
<script lang="ts">
  import FailureNotice from '../../../components/FailureNotice.svelte';
  import Notice from '../../../components/Notice.svelte';
  import { trialTexts } from '../../../messages/trial.ts';
  import { locale } from '../../../shell/locale.svelte.ts';
  import type { Search } from '../../state/search.svelte.ts';

  const { search }: { search: Search | undefined } = $props();
  const text = $derived(trialTexts(locale.language));
</script>

{#if !search || search.plan?.status === 'infeasible'}
  <Notice compact tone="caution" title={text.cannotFinish}>{text.cannotFinishAdvice}</Notice>
{:else if search.phase !== 'ended'}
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
