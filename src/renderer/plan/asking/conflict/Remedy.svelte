<!-- @component Changes that give a plan only when all are made. -->
<script lang="ts">
  import type { Easing } from '../../../../domain/asking/account.ts';
  import { describeForfeit } from '../../../../domain/asking/forfeit-wording.ts';
  import { locale } from '../../../locale.svelte.ts';
  import ApplyButton from '../../offers/ApplyButton.svelte';
  import Change from '../Change.svelte';

  const { title, easings }: { title: string; easings: readonly Easing[] } = $props();
</script>

<div class="remedy inset" role="group" aria-label={title}>
  <header class="row gap-3 spread">
    <h3>{title}</h3>
    <ApplyButton
      changes={easings.flatMap(({ concession }) => concession.changes)}
      isGrave={easings.some(({ concession }) => concession.claim)}
    >
      {locale.texts.asking.applyAll}
    </ApplyButton>
  </header>
  <ul class="scrolls">
    {#each easings as { path, name, from, to, concession } (path)}
      <li class="row gap-3 spread">
        <span class="grow">{name}</span>
        <span class="small ink-caution">{describeForfeit(concession, locale.language)}</span>
        {#if !concession.claim}<Change {from} {to} />{/if}
      </li>
    {/each}
  </ul>
</div>

<style>
  .remedy {
    margin-bottom: var(--space-2);
  }

  ul {
    max-height: 8rem;
    margin-top: var(--space-1);
    line-height: 1.7;
  }
</style>
