<script lang="ts">
  import type { Failure } from '../../domain/failures/failure.ts';
  import { book } from '../book/book.svelte.ts';
  import Button from '../components/Button.svelte';
  import FailureNotice from '../components/FailureNotice.svelte';
  import Notice from '../components/Notice.svelte';
  import { locale } from '../locale.svelte.ts';

  const text = $derived(locale.texts.importing);
  let failure = $state.raw<Failure>();

  async function leaveDemo(): Promise<void> {
    const answer = await book.start();
    failure = answer.ok ? undefined : answer.failure;
  }
</script>

{#if book.state === 'demo'}
  <Notice tone="caution" title={text.inDemo}>
    {text.inDemoAdvice}
    {#snippet aside()}<Button onclick={leaveDemo}>{text.leaveDemo}</Button>{/snippet}
  </Notice>
  <FailureNotice title={text.cannotLeaveDemo} {failure} />
{/if}
