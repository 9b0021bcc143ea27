<!-- @component Why the checker refuses some transfers. -->
<script lang="ts">
  import { textsFor } from '../../../domain/language/texts.ts';
  import type { Assessment } from '../../../domain/plan/assess.ts';
  import { describeBrokenLimit } from '../../../domain/plan/limits/describe-broken.ts';
  import type { KeptTransfers } from '../../../domain/scenario/kept-transfers.ts';
  import { referencesOf } from '../../../domain/scenario/references.ts';
  import { getWorkbench } from '../state/context.ts';
  import SourceTag from '../steering/SourceTag.svelte';
  import { getWording } from '../wording-context.ts';

  interface Props {
    assessment: Assessment;
    /** The transfers as they were kept, which still name what has gone. */
    kept?: KeptTransfers;
    /** The limits of other wines come last. */
    wine?: string | null;
    most: number;
  }

  const { assessment, kept = [], wine, most }: Props = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const text = $derived(textsFor(wording.language).trial);

  /** Where transfers are lost, the limits that then break would only mislead. */
  const strays = $derived.by(() => {
    const { wines, tanks } = referencesOf(workbench.planning);
    const isStray = ({ from, to }: KeptTransfers[number]): boolean =>
      assessment.strayTransfers.some(
        (stray) => stray.from === (tanks.idOf(from) ?? '') && stray.to === (wines.idOf(to) ?? ''),
      );
    const sentences = kept
      .filter(isStray)
      .map(({ from, to }) =>
        wines.idOf(to) === undefined
          ? text.wineGone(to.name)
          : text.stray(tanks.nameOf(from), wines.nameOf(to)),
      );
    return [...new Set(sentences)];
  });

  const sentences = $derived.by(() => {
    if (strays.length > 0)
      return strays.slice(0, most).map((sentence) => ({ sentence, source: undefined }));
    const { problem } = workbench;
    const own = `/targets/${problem.targets.findIndex(({ id }) => id === wine)}/`;
    const rank = (path: string): number =>
      Number(path.startsWith('/targets/') && !path.startsWith(own));
    return assessment.brokenLimits
      .toSorted((a, b) => rank(a.path) - rank(b.path))
      .slice(0, most)
      .map((broken) => ({
        sentence: describeBrokenLimit(problem, broken, wording),
        source: workbench.sourceAt(broken.path),
      }));
  });
  const untold = $derived((strays.length || assessment.brokenLimits.length) - sentences.length);
</script>

{#if sentences.length > 0}
  <ul aria-label={text.brokenLimits}>
    {#each sentences as { sentence, source }, index (index)}<li>
        {sentence}
        <SourceTag {source} />
      </li>{/each}
    {#if untold > 0}<li class="soft">{text.moreBroken(untold)}</li>{/if}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: 2px;
    overflow-wrap: anywhere;
  }
</style>
