<!-- @component What must stay in sight on every screen: that this is the demo, or a failed backup. -->
<script lang="ts">
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { describeFailure } from '../../domain/failures/failure.ts';
  import { bookTexts } from '../messages/book.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { goTo } from '../shell/navigation.ts';
  import { hashOf } from '../shell/route.ts';
  import { book } from './book.svelte.ts';
  import { BACKUPS_ROUTE } from './routes.ts';

  const text = $derived(bookTexts(locale.language));

  function leaveDemo(): void {
    // The address may name a record of the demo.
    goTo({ screen: 'cellar' });
    void book.closeDemo();
  }
</script>

{#if book.state === 'demo'}
  <aside aria-label={text.demoBanner}>
    <FlaskConical size={14} />
    <p><strong>{text.demoBanner}</strong> {text.demoBannerAdvice}</p>
    <button onclick={leaveDemo}>{text.leaveDemo}</button>
  </aside>
{:else if book.state !== 'unavailable' && book.failure}
  <aside class="caution" aria-label={text.backupFailed}>
    <TriangleAlert size={14} />
    <p role="alert">
      <strong>{text.backupFailed}</strong>
      {describeFailure(book.failure, locale.language)}
    </p>
    <a href={hashOf(BACKUPS_ROUTE)}>{text.seeBackups}</a>
  </aside>
{/if}

<style>
  aside {
    display: flex;
    grid-area: banner;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-5);
    border-bottom: var(--border);
    background: var(--accent-wash);
    color: var(--accent);
    font-size: var(--text-small);
  }

  .caution {
    background: var(--caution-wash);
    color: var(--caution);
  }

  p {
    flex: 1;
    overflow-wrap: anywhere;
  }

  a,
  button {
    color: inherit;
    font-weight: var(--weight-medium);
    text-decoration: underline;
  }
</style>
