<script lang="ts">
  import type { SheetDraft } from '../../../domain/cellar-work/issuing/draft.ts';
  import { describeBreach } from '../../../domain/cellar-work/sheet/breach.ts';
  import { describeObstacle } from '../../../domain/cellar-work/sheet/obstacles.ts';
  import { stepsOf } from '../../../domain/cellar-work/sheet/steps.ts';
  import { wordingFor } from '../../../domain/plan/wording.ts';
  import FailureNotice from '../../components/FailureNotice.svelte';
  import Notice from '../../components/Notice.svelte';
  import { locale } from '../../locale.svelte.ts';
  import Sentences from '../Sentences.svelte';
  import { describeDraft } from '../verdict-wording.ts';
  import type { Drafting } from './drafting.svelte.ts';

  const { drafting }: { drafting: Drafting } = $props();
  const { draft, failure, isBusy } = $derived(drafting);
  const text = $derived(locale.texts.sheetDraft);

  function summaryOf({ departures, unchecked, stages, hasChanged }: SheetDraft): string {
    const sentences = [
      text.simulated(stepsOf(stages).length),
      departures.length > 0 && text.needsYes,
      departures.length + unchecked.length === 0 && text.asOrdered,
      hasChanged && text.changed,
    ];
    return sentences.filter(Boolean).join(' ');
  }

  function reasonsOf({ breaches, obstacles, names }: SheetDraft): string[] {
    const wording = wordingFor(locale.language, names);
    return [
      ...breaches.map((breach) => describeBreach(breach, wording)),
      ...obstacles.map((one) => describeObstacle(one, locale.language, names.volumeUnit)),
      ...(obstacles.some(({ code }) => code === 'noVessel') ? [text.findRoom] : []),
    ];
  }
</script>

{#if isBusy}
  <Notice tone="busy" title={text.working}>{text.workingAdvice}</Notice>
{:else if failure}
  <FailureNotice title={text.failed} {failure} />
{:else if draft?.isSound}
  {@const { heading, departures, unchecked } = describeDraft(draft)}
  {@const isChecked = unchecked.length === 0}
  <Notice
    tone={heading?.tone ?? (isChecked ? 'good' : 'info')}
    title={heading?.title ?? (isChecked ? text.sound : text.soundButUnchecked)}
  >
    <Sentences lines={[...departures, ...unchecked, summaryOf(draft)]} />
  </Notice>
{:else if draft}
  <Notice tone="caution" title={text.unsound}><Sentences lines={reasonsOf(draft)} /></Notice>
{/if}
