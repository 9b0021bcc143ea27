<script lang="ts">
  import type { WineOutcome } from '../../../domain/plan/blend.ts';
  import type { Problem } from '../../../domain/problem/schema.ts';
  import Tabs from '../../components/Tabs.svelte';
  import { resultTexts } from '../../messages/result.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import { getWording } from '../wording-context.ts';
  import WineView from './WineView.svelte';

  interface Props {
    problem: Problem;
    wines: readonly WineOutcome[];
    selected?: string;
  }

  let { problem, wines, selected = $bindable() }: Props = $props();
  const wording = $derived.by(getWording());
  const text = $derived(resultTexts(locale.language));

  function summarise({ volume, costPerLitre }: WineOutcome): string {
    if (volume === 0) return text.notMade;
    const made = wording.volume(volume);
    if (costPerLitre === null) return made;
    return `${made} · ${wording.price(costPerLitre)}/${wording.volumeUnit}`;
  }

  const tabs = $derived(
    problem.targets.flatMap((target, index) => {
      const wine = wines[index];
      return wine ? { id: wine.id, label: wine.id, detail: summarise(wine), target, wine } : [];
    }),
  );
</script>

{#snippet view({ target, wine }: (typeof tabs)[number])}
  <WineView {problem} {target} {wine} />
{/snippet}

{#if tabs.length === 1 && tabs[0]}
  {@render view(tabs[0])}
{:else}
  <Tabs label={text.wines} direction="vertical" {tabs} bind:selected children={view} />
{/if}
