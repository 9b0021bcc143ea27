<!-- @component Changes that give a plan only when all are made. -->
<script lang="ts">
  import type { Easing } from '../../../../domain/asking/account.ts';
  import { describeForfeit } from '../../../../domain/asking/forfeit-wording.ts';
  import { locale } from '../../../locale.svelte.ts';
  import ApplyButton from '../../offers/ApplyButton.svelte';
  import Change from '../Change.svelte';

  const { title, easings }: { title: string; easings: readonly Easing[] } = $props();
</script>

<div class="remedy" role="group" aria-label={title}>
  <header>
    <h3>{title}</h3>
    <ApplyButton
      changes={easings.flatMap(({ concession }) => concession.changes)}
      isGrave={easings.some(({ concession }) => concession.claim)}
    >
      {locale.texts.asking.applyAll}
    </ApplyButton>
  </header>
  <ul>
    {#each easings as { path, name, from, to, concession } (path)}
      <li>
        <span class="name">{name}</span>
        <span class="forfeit">{describeForfeit(concession, locale.language)}</span>
        {#if !concession.claim}<Change {from} {to} />{/if}
      </li>
    {/each}
  </ul>
</div>

<style>
  .remedy {
    margin-bottom: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--paper);
  }

  header,
  li {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-3);
  }

  .name {
    flex: 1;
  }

  .forfeit {
    color: var(--caution);
    font-size: var(--text-small);
  }

  ul {
    max-height: 8rem;
    margin-top: var(--space-1);
    overflow-y: auto;
    line-height: 1.7;
    scrollbar-width: thin;
  }
</style>
