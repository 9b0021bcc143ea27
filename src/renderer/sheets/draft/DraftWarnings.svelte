<script lang="ts">
  import type { SheetDraft } from '../../../domain/cellar-work/issuing/draft.ts';
  import { stepsOf } from '../../../domain/cellar-work/sheet/steps.ts';
  import { units } from '../../book/units.ts';
  import Notice from '../../components/Notice.svelte';
  import { locale } from '../../locale.svelte.ts';

  const { draft }: { draft: SheetDraft } = $props();
  const text = $derived(locale.texts.sheetDraft);

  const warnings = $derived([
    { title: text.outOfUse, words: draft.outOfUse.join(', ') },
    { title: text.margin, words: draft.losesMargin ? text.marginLost : '' },
    {
      title: text.drawnFirst,
      words: draft.drawnFirst
        .map(({ code, volume, sheets }) => text.drawnBy(code, units.volume(volume), sheets))
        .join('\u00a0· '),
    },
    {
      title: text.drained,
      words: stepsOf(draft.stages)
        .filter(({ step }) => step.kind === 'drain')
        .map(({ stage, step }) => `${stage.vessel.code} ${units.volume(step.volume)}`)
        .join('\u00a0· '),
    },
    {
      title: text.partFull,
      words: draft.partFull
        .map(({ vessel, volume }) => text.level(vessel.code, volume / vessel.capacity))
        .join('\u00a0· '),
    },
  ]);
</script>

{#each warnings.filter(({ words }) => words) as { title, words } (title)}
  <Notice tone="caution" compact {title}>{words}</Notice>
{/each}
