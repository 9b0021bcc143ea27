<!-- @component The claims of which any one, once dropped, gives a plan. -->
<script lang="ts">
  import type { Easing } from '../../../../domain/asking/account.ts';
  import { locale } from '../../../locale.svelte.ts';
  import OfferButton from '../../offers/OfferButton.svelte';

  const { drops }: { drops: readonly Easing[] } = $props();
  const text = $derived(locale.texts.account);
</script>

<div role="group" aria-label={text.lastResort}>
  {#each drops as { path, wine, name, action, concession } (path)}
    <div class="line row gap-3">
      <p class="grow">
        <strong>{text.lastResort}</strong> <span class="soft">{text.losesClaim(wine ?? '')}</span>
      </p>
      <OfferButton {concession} {name} label={action}>{action}</OfferButton>
    </div>
  {/each}
</div>

<style>
  [role='group'] {
    margin-bottom: var(--space-2);
    padding: var(--space-1) var(--space-3);
    border-radius: var(--radius);
    background: var(--caution-wash);
  }

  .line {
    min-height: 2.25rem;
  }

  strong {
    margin-right: var(--space-1);
    color: var(--caution);
  }
</style>
