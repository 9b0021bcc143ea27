<!-- @component Asks which of the wines that a vessel held that day was sampled. -->
<script lang="ts">
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import type { GridMoment } from '../../domain/book/views/analyses-grid.ts';
  import Button from '../components/Button.svelte';
  import { locale } from '../locale.svelte.ts';
  import { contentsOf, wineNameOf } from './naming.ts';

  interface Props {
    vessel: string;
    moments: readonly GridMoment[];
    onchoose: (after: number | null) => void;
  }

  const { vessel, moments, onchoose }: Props = $props();
  const text = $derived(locale.texts.analyses);
</script>

<p role="alert">
  <CircleQuestionMark size={16} />
  <strong>{text.whenSampled(vessel)}</strong>
</p>
{#each moments as moment (moment.after)}
  <Button onclick={() => onchoose(moment.after)}>
    <span class="capitalised">{wineNameOf({ moments, after: moment.after })}</span>
    <span class="hint truncate">{contentsOf(moment)}</span>
  </Button>
{/each}

<style>
  .hint {
    max-width: 12rem;
    font-weight: normal;
  }
</style>
