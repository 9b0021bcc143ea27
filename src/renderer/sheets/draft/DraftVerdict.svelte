<script lang="ts">
  import { sumOf } from '../../../domain/collections.ts';
  import { wordingFor } from '../../../domain/plan/wording.ts';
  import { describeBreach } from '../../../domain/sheet/breach.ts';
  import type { Draft } from '../../../domain/sheet/draft.ts';
  import { describeObstacle } from '../../../domain/sheet/obstacles.ts';
  import FailureNotice from '../../components/FailureNotice.svelte';
  import Notice from '../../components/Notice.svelte';
  import { draftTexts } from '../../messages/sheet-draft.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import Sentences from '../Sentences.svelte';
  import type { Drafting } from './drafting.svelte.ts';

  const { drafting }: { drafting: Drafting } = $props();
  const { draft, failure, isBusy } = $derived(drafting);
  const text = $derived(draftTexts(locale.language));

  function reasonsOf({ breaches, obstacles, names }: Draft): string[] {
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
  <Notice tone="good" title={text.sound}>
    {text.simulated(sumOf(draft.stages, ({ steps }) => steps.length))}
    {#if draft.hasChanged}{text.changed}{/if}
  </Notice>
{:else if draft}
  <Notice tone="caution" title={text.unsound}><Sentences lines={reasonsOf(draft)} /></Notice>
{/if}
