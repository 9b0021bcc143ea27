<!-- @component Takes up an offered value of one limit, and says beforehand what that gives away. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Concession } from '../../../domain/scenario/concession.ts';
  import { describeClaim } from '../../../domain/verdict/describe.ts';
  import { locale } from '../../locale.svelte.ts';
  import ApplyButton from './ApplyButton.svelte';

  interface Props {
    concession: Concession;
    /** Of the limit, in full. */
    name: string;
    label: string;
    children: Snippet;
  }

  const { concession, name, label, children }: Props = $props();
  const { changes, claim, departsFrom } = $derived(concession);
  const text = $derived(locale.texts.limitSources);
</script>

<span class="offer">
  {#if departsFrom}<span class="nowrap small regular ink-caution">
      {text.departsFrom[departsFrom]}
    </span>{/if}
  {#if claim}
    {@const action = text.drop(describeClaim(claim, locale.language))}
    <ApplyButton {changes} isGrave label={locale.texts.common.labelled(name, action)}>
      <span class="truncate">{action}</span>
    </ApplyButton>
  {:else}
    <ApplyButton {changes} {label} {children} />
  {/if}
</span>

<style>
  .offer {
    display: inline-flex;
    flex: none;
    flex-direction: var(--offer-direction, row);
    align-items: var(--offer-alignment, center);
    gap: 0 var(--space-2);
  }
</style>
