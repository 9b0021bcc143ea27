<!-- @component Where the pump minimum blocks a wine, offers a pre-blend that has been shown to help. -->
<script lang="ts">
  import { getAbortSignal, untrack } from 'svelte';
  import {
    findHelpfulPreblends,
    type HelpfulPreblends,
  } from '../../../domain/scenario/helpful-preblends.ts';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import { locale } from '../../locale.svelte.ts';
  import FindingList from '../notes/FindingList.svelte';
  import { getWorkbench } from '../state/context.ts';
  import { searchOptions } from '../state/options.svelte.ts';
  import { toneOf } from '../status.ts';
  import { getWording } from '../wording-context.ts';
  import { attempt, attemptSeconds } from './attempt.ts';
  import { spareVesselsFor } from './vessels.ts';

  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const text = $derived(locale.texts.preblends);
  const spare = spareVesselsFor(workbench);

  const search = $derived(workbench.search);
  const blocked = $derived(
    !search.isRunning && search.plan?.status === 'infeasible' ? search.plan : undefined,
  );
  let found = $state.raw<{ for: typeof blocked; offer: HelpfulPreblends | undefined }>();
  const offer = $derived(found?.for === blocked ? found?.offer : undefined);

  $effect(() => {
    const [plan, vessels, stem, signal] = [blocked, spare(), text.stem, getAbortSignal()];
    if (!plan || !vessels) return;
    void untrack(() =>
      findHelpfulPreblends(workbench.adjusted, plan, {
        vessels,
        stem,
        signal,
        seconds: { first: attemptSeconds(), most: searchOptions.timeLimit },
        solve: async (problem, seconds) => {
          const result = await attempt(problem, signal, { seconds });
          return result?.ok ? result.value : undefined;
        },
      }),
    ).then((offer) => {
      if (!signal.aborted) found = { for: plan, offer };
    });
  });

  function recipesOf({ add, made }: HelpfulPreblends): string[] {
    return made.map(({ id, recipe }) =>
      text.offerRecipe(
        recipe.map(({ from, volume }) => text.part(wording.volume(volume), from)),
        add.find(({ name }) => name === id)?.vessel?.name,
      ),
    );
  }
</script>

{#if offer}
  {@const { add, transfers, findings } = offer}
  <Notice tone={toneOf(findings)} title={text.offer(add.length)}>
    {[...recipesOf(offer), findings.length === 0 ? text.offerResult : ''].join(' ')}
    <FindingList {findings} most={2} />
    {#snippet aside()}
      <Button variant="primary" onclick={() => workbench.edit({ add }, transfers)}>
        {text.takeOffer(add.length)}
      </Button>
    {/snippet}
  </Notice>
{/if}
