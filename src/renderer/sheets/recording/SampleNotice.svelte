<!-- @component Asks which wine was sampled, where a result was entered ahead of the pumpings. -->
<script lang="ts">
  import type { StagePage } from '../../../domain/cellar-work/recording/page.ts';
  import type { Failure } from '../../../domain/failures/failure.ts';
  import { call } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import FailureNotice from '../../components/FailureNotice.svelte';
  import Notice from '../../components/Notice.svelte';
  import { locale } from '../../locale.svelte.ts';

  const { sheet, stage }: { sheet: number; stage: StagePage } = $props();
  const text = $derived(locale.texts.sheetRecording);
  const day = $derived(stage.result?.sampledAheadOn);
  let failure = $state.raw<Failure>();

  async function claim(): Promise<void> {
    const step = stage.lines[0]?.step.number ?? 0;
    const answer = await call('sheets.claimSample', { sheet, revision: stage.revision, step });
    failure = answer.ok ? undefined : answer.failure;
  }
</script>

{#if day}
  <Notice tone="info" title={text.sampledAhead(stage.vessel.code, day)}>
    {text.sampledAheadAdvice}
    {#snippet aside()}<Button onclick={claim}>{text.claimSample}</Button>{/snippet}
  </Notice>
{/if}
<FailureNotice title={locale.texts.components.notDone} {failure} />
