<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { SheetDraft } from '../../../domain/cellar-work/issuing/draft.ts';
  import { describeBreach } from '../../../domain/cellar-work/sheet/breach.ts';
  import { headlineOfDepartures } from '../../../domain/cellar-work/sheet/finding-wording.ts';
  import { describeObstacle } from '../../../domain/cellar-work/sheet/obstacles.ts';
  import { sumOf } from '../../../domain/collections.ts';
  import { wordingFor } from '../../../domain/plan/wording.ts';
  import FailureNotice from '../../components/FailureNotice.svelte';
  import Notice from '../../components/Notice.svelte';
  import { locale } from '../../locale.svelte.ts';
  import Sentences from '../Sentences.svelte';
  import type { Drafting } from './drafting.svelte.ts';
  import { departureLines, uncheckedLines } from './finding-lines.ts';

  const { drafting }: { drafting: Drafting } = $props();
  const { draft, failure, isBusy } = $derived(drafting);
  const text = $derived(locale.texts.sheetDraft);

  function headingOf({
    departures,
    unchecked,
  }: SheetDraft): Pick<ComponentProps<typeof Notice>, 'tone' | 'title'> {
    const [worst] = departures;
    if (worst) {
      const title = headlineOfDepartures(departures, locale.language);
      return { tone: worst.source === 'law' ? 'danger' : 'caution', title };
    }
    return unchecked.length > 0
      ? { tone: 'info', title: text.soundButUnchecked }
      : { tone: 'good', title: text.sound };
  }

  function linesOf(sound: SheetDraft): string[] {
    const { departures, unchecked, stages, hasChanged } = sound;
    const steps = [
      text.simulated(sumOf(stages, (stage) => stage.steps.length)),
      departures.length > 0 && text.needsYes,
      departures.length + unchecked.length === 0 && text.asOrdered,
      hasChanged && text.changed,
    ];
    return [
      ...departureLines(sound, locale.language),
      ...uncheckedLines(sound, locale.language),
      steps.filter(Boolean).join(' '),
    ];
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
  <Notice {...headingOf(draft)}><Sentences lines={linesOf(draft)} /></Notice>
{:else if draft}
  <Notice tone="caution" title={text.unsound}><Sentences lines={reasonsOf(draft)} /></Notice>
{/if}
