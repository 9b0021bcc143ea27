<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from '../components/Button.svelte';
  import { locale } from '../locale.svelte.ts';
  import { LEAVING_OUT_HIDDEN } from './decisions.ts';
  import type { Review } from './review.svelte.ts';

  const { review }: { review: Review } = $props();
  const text = $derived(locale.texts.importReview);
  const readsHidden = $derived(
    review.preview?.notes.items.some(({ reason }) => reason.code === 'hiddenRead') &&
      !review.decisions.some(({ choices }) => choices.hidden),
  );
</script>

{#if readsHidden}
  <div class="row wrapping">
    <span class="hint">{text.readsHidden}</span>
    <Button onclick={() => review.decide(LEAVING_OUT_HIDDEN)}>{text.leaveOutHidden}</Button>
  </div>
{/if}
{#if review.decisions.length > 0}
  <div class="row wrapping">
    <span class="hint">{text.decisions}</span>
    {#each review.decisions as decision (decision)}
      {@const label = decision.describe(locale.language)}
      <button
        class="row gap-1"
        aria-label={text.undo(label)}
        title={text.undo(label)}
        onclick={() => review.takeBack(decision)}
      >
        <span class="truncate">{label}</span><X size={13} />
      </button>
    {/each}
  </div>
{/if}

<style>
  div {
    padding: 0 var(--space-4);
  }

  button {
    max-width: 24rem;
    padding: 2px var(--space-2) 2px var(--space-3);
    border: 1px solid var(--line-strong);
    border-radius: 1rem;
    background: var(--surface);
    font-size: var(--text-small);
  }

  button:hover {
    background: var(--surface-sunken);
  }
</style>
