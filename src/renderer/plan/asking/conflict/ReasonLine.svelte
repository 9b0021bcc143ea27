<script lang="ts">
  import type { Easing, Reason } from '../../../../domain/asking/account.ts';
  import { locale } from '../../../locale.svelte.ts';
  import OfferButton from '../../offers/OfferButton.svelte';
  import SourceTag from '../../steering/SourceTag.svelte';

  const { reason, saysWhenUseless }: { reason: Reason; saysWhenUseless: boolean } = $props();
  const text = $derived(locale.texts.asking);
  const [least, ...others] = $derived(reason.easings);
</script>

{#snippet offer(easing: Easing)}
  {#if reason.isGroup}<span class="hint">{easing.name} {easing.from}</span>{/if}
  <OfferButton
    concession={easing.concession}
    name={easing.name}
    label={locale.texts.common.labelled(easing.name, easing.action)}
  >
    {easing.action}
  </OfferButton>
{/snippet}

<li style:--apply-width="11rem">
  <div class="line row gap-3">
    <p>{reason.sentence} <SourceTag source={reason.source} /></p>
    {#if least}
      {@render offer(least)}
    {:else if reason.source === 'law'}
      <span class="hint">{text.neverEased}</span>
    {:else if reason.cannotMendAlone && saysWhenUseless}
      <span class="hint">{text.notEnoughAlone}</span>
    {/if}
  </div>
  {#if others.length > 0}
    <details>
      <summary class="hint">{text.otherEasings(others.length)}</summary>
      {#each others as easing (easing.path)}
        <div class="line row gap-3">{@render offer(easing)}</div>
      {/each}
    </details>
  {/if}
</li>

<style>
  li:not(:last-child) {
    border-bottom: var(--border);
  }

  .line {
    justify-content: end;
    min-height: 2.25rem;
  }

  p {
    flex: 1;
    padding-block: var(--space-1);
  }

  summary {
    width: fit-content;
    margin: 0 0 var(--space-1) auto;
    cursor: pointer;
  }
</style>
