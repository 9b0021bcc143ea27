<script lang="ts">
  import { sumOf } from '../../../domain/collections.ts';
  import type { Assessment } from '../../../domain/plan/assess.ts';
  import Facts from '../../components/Facts.svelte';
  import { resultTexts } from '../../messages/result.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import { getWording } from '../wording-context.ts';

  const { assessment }: { assessment: Assessment } = $props();
  const wording = $derived.by(getWording());
  const text = $derived(resultTexts(locale.language));
  const volume = $derived(sumOf(assessment.wines, (wine) => wine.volume));
  const cost = $derived(sumOf(assessment.wines, (wine) => wine.cost ?? NaN));
</script>

<Facts
  facts={[
    { label: text.made, value: wording.volume(volume) },
    { label: text.totalCost, value: Number.isNaN(cost) ? undefined : locale.format.money(cost) },
  ]}
/>
