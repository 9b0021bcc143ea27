<!-- @component Warns of what a label asks, no limit could hold, and the plan does not meet. -->
<script lang="ts">
  import { labelFaults } from '../../../domain/book/planning/label-check.ts';
  import { describeNote } from '../../../domain/book/planning/notes.ts';
  import type { Planning } from '../../../domain/book/planning/problem.ts';
  import type { WineOutcome } from '../../../domain/plan/blend.ts';
  import Notice from '../../components/Notice.svelte';
  import { noteTexts } from '../../messages/notes.ts';
  import { locale } from '../../shell/locale.svelte.ts';

  const { planning, wines }: { planning: Planning; wines: readonly WineOutcome[] } = $props();
  const faults = $derived(labelFaults(planning.labels, wines));
</script>

{#if faults.length > 0}
  <Notice tone="caution" title={noteTexts(locale.language).labelFaults}>
    {#each faults as fault, index (index)}
      <span>{describeNote(fault, locale.language)}</span>
    {/each}
  </Notice>
{/if}

<style>
  span {
    display: block;
  }
</style>
