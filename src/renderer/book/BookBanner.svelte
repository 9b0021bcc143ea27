<!-- @component What must stay in sight on every screen: the demo, or a risk to the book. -->
<script lang="ts">
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { describeFailure } from '../../domain/failures/failure.ts';
  import { call } from '../client/index.ts';
  import { locale } from '../locale.svelte.ts';
  import { goTo, hashOf } from '../navigation/route.ts';
  import { BACKUPS_ROUTE } from '../navigation/routes.ts';
  import { book } from './book.svelte.ts';

  const text = $derived(locale.texts.book);
  const tryAgain = $derived(locale.texts.common.tryAgain);
  /** The kinds of reminder that the user has answered since the application started. */
  const answered = new SvelteSet<string>();
  const reminder = $derived(answered.has(book.reminder?.kind ?? '') ? null : book.reminder);

  async function retryBackup(): Promise<void> {
    await call('backups.retry');
    await book.refresh();
  }

  async function acceptSharing(): Promise<void> {
    await call('book.acceptSharing');
    await book.refresh();
  }

  function leaveDemo(): void {
    // The address may name a record of the demo.
    goTo({ screen: 'cellar' });
    void book.closeDemo();
  }
</script>

{#snippet caution(title: string, advice: string, actions: Snippet)}
  <aside class="tint-caution row" aria-label={title}>
    <TriangleAlert size={14} />
    <p class="grow long-text" role="alert"><strong>{title}</strong> {advice}</p>
    {@render actions()}
  </aside>
{/snippet}

{#snippet readOnlyActions()}<button onclick={() => book.refresh()}>{tryAgain}</button>{/snippet}

{#snippet backupActions()}
  <button onclick={retryBackup}>{tryAgain}</button>
  <a href={hashOf(BACKUPS_ROUTE)}>{text.seeBackups}</a>
{/snippet}

{#snippet clockActions()}
  <button onclick={() => answered.add('clock')}>{text.clockIsRight}</button>
{/snippet}

{#snippet sharingActions()}<button onclick={acceptSharing}>{text.acceptSharing}</button>{/snippet}

{#snippet copyActions()}
  <a href={hashOf(BACKUPS_ROUTE)}>{text.seeBackups}</a>
  <button onclick={() => answered.add('copy')}>{text.later}</button>
{/snippet}

{#if book.state === 'demo'}
  <aside class="tint-accent row" aria-label={text.demoBanner}>
    <FlaskConical size={14} />
    <p class="grow long-text"><strong>{text.demoBanner}</strong> {text.demoBannerAdvice}</p>
    <button onclick={leaveDemo}>{text.leaveDemo}</button>
  </aside>
{:else if book.state !== 'unavailable' && book.failure}
  {@const advice = describeFailure(book.failure, locale.language)}
  {#if book.failure.code === 'book.readOnly'}
    {@render caution(text.readOnly, advice, readOnlyActions)}
  {:else}
    {@render caution(locale.texts.backupWarnings.changesStand, advice, backupActions)}
  {/if}
{:else if reminder?.kind === 'clock'}
  {@const advice = text.clockAdvice(reminder.today, reminder.lastUsedOn)}
  {@render caution(text.clockDoubted, advice, clockActions)}
{:else if reminder?.kind === 'sharing'}
  {@const { where, advice } = locale.texts.sharingWarnings}
  {@render caution(where(reminder.syncService), advice(reminder.syncService), sharingActions)}
{:else if reminder}
  {@render caution(text.copyDue, text.copyAdvice, copyActions)}
{/if}

<style>
  aside {
    grid-area: banner;
    padding: var(--space-1) var(--space-5);
    border-bottom: var(--border);
    font-size: var(--text-small);
  }

  a,
  button {
    flex: none;
    color: inherit;
    font-weight: var(--weight-medium);
    text-decoration: underline;
  }
</style>
