<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { locale } from '../locale.svelte.ts';
  import Button from './Button.svelte';

  const ICONS = {
    info: Info,
    busy: LoaderCircle,
    good: CircleCheck,
    caution: TriangleAlert,
    danger: CircleAlert,
  };

  interface Props {
    tone: keyof typeof ICONS;
    title: string;
    children?: Snippet;
    /** Buttons or figures, on the right. */
    aside?: Snippet;
    ondismiss?: () => void;
    /** The text follows the title, on two lines at most, so the height never changes. */
    compact?: boolean;
  }

  const { tone, title, children, aside, ondismiss, compact }: Props = $props();
  const text = $derived(locale.texts.components);
  const Glyph = $derived(ICONS[tone]);

  /** The answer to a press in the page's header would otherwise appear out of sight. */
  function revealIfNews(notice: HTMLElement): void {
    if (tone === 'danger' || ondismiss) notice.scrollIntoView({ block: 'nearest' });
  }
</script>

<div class={['notice news row gap-3', tone, { compact }]} {@attach revealIfNews}>
  <span class={['glyph', tone === 'busy' ? 'spinning' : 'toned']}><Glyph size={20} /></span>
  <div
    class="words grow long-text"
    class:clamped={compact}
    role={tone === 'danger' ? 'alert' : 'status'}
  >
    <strong>{title}</strong>
    {#if children}<p>{@render children()}</p>{/if}
  </div>
  {@render aside?.()}
  {#if ondismiss}<Button variant="quiet" icon={X} label={text.dismiss} onclick={ondismiss} />{/if}
</div>

<style>
  .notice {
    padding: var(--space-2) var(--space-4);
  }

  .toned,
  strong {
    color: var(--tone);
  }

  strong {
    font-size: var(--text-large);
  }

  .compact {
    min-height: 2.875rem;
    padding-block: 0;
    padding-right: var(--space-2);
    transition: background-color 0.2s;
  }

  .compact .words {
    line-height: 1.3;
  }

  .compact strong {
    margin-right: var(--space-1);
    font-size: inherit;
  }

  .compact p {
    display: inline;
  }
</style>
