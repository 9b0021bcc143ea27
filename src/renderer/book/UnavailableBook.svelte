<script lang="ts">
  import BookX from '@lucide/svelte/icons/book-x';
  import { describeFailure, type Failure } from '../../domain/failures/failure.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import { bookTexts } from '../messages/book.ts';
  import { shellTexts } from '../messages/shell.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { goTo } from '../shell/navigation.ts';
  import { book } from './book.svelte.ts';
  import { BACKUPS_ROUTE } from './routes.ts';

  const { failure }: { failure: Failure } = $props();
  const text = $derived(bookTexts(locale.language));
  /** Waiting mends these, and a restore would lose work for nothing. */
  const passing = $derived(['book.locked', 'connection.lost'].includes(failure.code));
</script>

<div role="alert">
  <EmptyState
    icon={BookX}
    title={text.unavailable}
    advice={describeFailure(failure, locale.language)}
  >
    <Button variant={passing ? 'primary' : 'plain'} onclick={() => book.refresh()}>
      {shellTexts(locale.language).tryAgain}
    </Button>
    <Button variant={passing ? 'plain' : 'primary'} onclick={() => goTo(BACKUPS_ROUTE)}>
      {text.restore}
    </Button>
  </EmptyState>
</div>

<style>
  div {
    overflow-wrap: anywhere;
  }
</style>
