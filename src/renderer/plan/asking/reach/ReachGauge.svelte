<!-- @component The way from a limit to its tightest value: free at first, then at the plan's cost. -->
<script lang="ts">
  import { reachOf } from '../../../../domain/asking/reach.ts';
  import type { Limit } from '../../../../domain/plan/limits/limit.ts';
  import { locale } from '../../../locale.svelte.ts';
  import { COLOURS } from '../../offers/reach-signs.ts';
  import ReachSign from '../../offers/ReachSign.svelte';
  import { getQuestionQueue } from '../../state/question-queue.svelte.ts';
  import { freePart } from './free-part.ts';

  const { limit }: { limit: Limit } = $props();
  const queue = getQuestionQueue();
  const answer = $derived(queue.asked(reachOf(limit.path))?.answer);
  const free = $derived(answer && freePart(limit, answer));
</script>

{#if free === undefined && answer?.feasible?.proved}
  <span class="hint">{locale.texts.asking.noRoom}</span>
{:else}
  <div class="gauge" class:open={limit.value === undefined} aria-hidden="true">
    {#if free !== undefined}
      {#if answer?.sameError}
        <span class="stretch" style:width="{100 * free}%" style:color={COLOURS.sameError}></span>
        <span class="stretch" style:flex="1" style:color={COLOURS.feasible}></span>
        <span class="sign" style:left="{100 * free}%"><ReachSign of="sameError" /></span>
      {/if}
      <span class="sign" style:left="calc(100% + 9px)"><ReachSign of="feasible" /></span>
    {/if}
  </div>
{/if}

<style>
  .gauge {
    position: relative;
    display: flex;
    height: 4px;
    margin-right: 12px;
    background: var(--surface-sunken);
  }

  .gauge:not(.open)::before {
    position: absolute;
    inset: -4px auto -4px -2px;
    width: 2px;
    border-radius: 1px;
    background: var(--chart-limit);
    content: '';
  }

  .stretch {
    background: currentColor;
    opacity: 0.55;
  }

  .open .stretch:first-child {
    background: linear-gradient(to right, transparent, currentColor);
  }

  .sign {
    position: absolute;
    top: 50%;
    display: flex;
    translate: -50% -50%;
    scale: 1.2;
  }
</style>
