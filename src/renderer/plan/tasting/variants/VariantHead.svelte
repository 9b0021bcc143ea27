<!-- @component A variant's letter, its name, how far it is from the best, and what can be done with it. -->
<script lang="ts">
  import BookmarkPlus from '@lucide/svelte/icons/bookmark-plus';
  import Check from '@lucide/svelte/icons/check';
  import Star from '@lucide/svelte/icons/star';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import type { Notebook, Variant } from '../../../../domain/scenario/notebook.ts';
  import type { Judged } from '../../../../domain/tasting/judged.ts';
  import Button from '../../../components/Button.svelte';
  import ConfirmDialog from '../../../components/ConfirmDialog.svelte';
  import { locale } from '../../../locale.svelte.ts';
  import FindingSign from '../../notes/FindingSign.svelte';
  import { getWorkbench } from '../../state/context.ts';
  import Letter from '../Letter.svelte';
  import { titleOf } from './title.ts';

  interface Props {
    judged: Judged;
    onkeep: (variant: Variant, changes?: Partial<Notebook>) => void;
    onremove: () => void;
  }

  const { judged, onkeep, onremove }: Props = $props();
  const workbench = getWorkbench();
  const text = $derived(locale.texts.tasting);
  const { variant, letter, shortfall, isBest, isKept, isOnScreen, isPreferred } = $derived(judged);
  const title = $derived(titleOf(judged, workbench, locale.language));

  let isConfirming = $state(false);

  const distance = $derived.by(() => {
    if (isBest || shortfall === undefined) return '–';
    if (shortfall === 0) return text.asGood;
    return (workbench.problem.objective === 'cost' ? text.costApart : text.errorApart)(shortfall);
  });

  function load(): void {
    if (isOnScreen) return;
    if (isBest) workbench.showBestPlan();
    else workbench.showPlan(variant.origin === 'trial' ? 'trial' : 'alternative', judged.transfers);
  }

  function keepOrRemove(): void {
    if (!isKept) onkeep(variant);
    else if (variant.notes) isConfirming = true;
    else onremove();
  }
</script>

<div class="head stack gap-1 tiny-controls" role="group" aria-label={text.variant(letter)}>
  <div class="line row">
    <Letter {letter} {isPreferred} />
    <span class="tools row" class:preferred={isPreferred}>
      <Button
        variant="quiet"
        icon={Star}
        label={text.prefer(letter)}
        aria-pressed={isPreferred}
        onclick={() => onkeep(variant, { preferred: isPreferred ? null : variant.number })}
      />
      <Button
        variant="quiet"
        icon={isKept ? X : BookmarkPlus}
        label={isKept ? text.remove(letter) : text.keep(letter)}
        onclick={keepOrRemove}
      />
    </span>
  </div>
  <strong class="truncate" {title}><FindingSign findings={judged.findings} /> {title}</strong>
  <div class="line row">
    {#if judged.assessment.accepted}
      <span class="distance" title={text.fromBestHint[workbench.problem.objective]}>
        {distance}
      </span>
      <button
        class="load row"
        class:loaded={isOnScreen}
        aria-disabled={isOnScreen}
        aria-label={isOnScreen ? undefined : text.loadNamed(letter)}
        onclick={load}
      >
        {#if isOnScreen}<Check size={13} />{text.onScreen}{:else}{text.load}{/if}
      </button>
    {:else}
      <span class="lapsed row"><TriangleAlert size={14} />{text.lapsed}</span>
    {/if}
  </div>
</div>

{#if isConfirming}
  <div class="question">
    <ConfirmDialog
      title={text.remove(letter)}
      confirmLabel={text.remove(letter)}
      onconfirm={() => {
        onremove();
      }}
      onclose={() => (isConfirming = false)}
    >
      {text.removeAdvice}
    </ConfirmDialog>
  </div>
{/if}

<style>
  .head,
  .question {
    text-align: left;
  }

  .line,
  .tools,
  .lapsed,
  .load {
    gap: 2px;
    white-space: nowrap;
  }

  .line {
    justify-content: space-between;
    min-height: var(--control-height);
  }

  .preferred > :global(:first-child svg) {
    fill: currentColor;
  }

  .distance {
    overflow: hidden;
    font-weight: var(--weight-medium);
    text-overflow: ellipsis;
  }

  .lapsed {
    gap: var(--space-1);
    color: var(--caution);
    font-weight: var(--weight-medium);
  }

  .load {
    height: var(--control-height);
    padding: 0 0.375rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    font-size: var(--text-small);
    font-weight: var(--weight-medium);
  }

  .load:not(.loaded):hover {
    background: var(--surface-sunken);
  }

  .loaded {
    padding: 0;
    border-color: transparent;
    color: var(--accent);
    cursor: default;
  }
</style>
