<script lang="ts">
  import BookX from '@lucide/svelte/icons/book-x';
  import { describeFailure, type Failure } from '../../domain/failures/failure.ts';
  import { call } from '../client/index.ts';
  import Button from '../components/Button.svelte';
  import ConfirmDialog from '../components/ConfirmDialog.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import { BACKUPS_ROUTE } from '../navigation/routes.ts';
  import { book } from './book.svelte.ts';

  const { failure }: { failure: Failure } = $props();
  const text = $derived(locale.texts.book);
  /** Only then is a restore the first thing to try: otherwise it would lose work for nothing. */
  const isLost = $derived(['book.damaged', 'book.foreign', 'book.missing'].includes(failure.code));
  const mayPass = $derived(!isLost && failure.code !== 'book.newer');
  const isRestoreFutile = $derived(['book.locked', 'connection.lost'].includes(failure.code));
  let startsAfresh = $state(false);
</script>

<div class="long-text" role="alert">
  <EmptyState
    icon={BookX}
    title={text.unavailable}
    advice={describeFailure(failure, locale.language)}
  >
    {#if !isRestoreFutile}
      <Button variant={isLost ? 'primary' : 'plain'} onclick={() => goTo(BACKUPS_ROUTE)}>
        {text.restore}
      </Button>
    {/if}
    <Button variant={mayPass ? 'primary' : 'plain'} onclick={() => book.refresh()}>
      {locale.texts.common.tryAgain}
    </Button>
    {#if isLost}<Button onclick={() => (startsAfresh = true)}>{text.startAfresh}</Button>{/if}
  </EmptyState>
</div>

{#if startsAfresh}
  <ConfirmDialog
    title={text.startAfreshQuestion}
    confirmLabel={text.empty}
    onconfirm={() => call('book.startAfresh')}
    onclose={() => (startsAfresh = false)}
  >
    {text.startAfreshAdvice}
  </ConfirmDialog>
{/if}
