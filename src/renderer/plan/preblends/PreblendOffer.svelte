<!-- @component Where the pump minimum blocks a wine, offers a pre-blend that has been shown to help. -->
<script lang="ts">
  import { getAbortSignal, untrack } from 'svelte';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import { locale } from '../../locale.svelte.ts';
  import FindingList from '../notes/FindingList.svelte';
  import { getWorkbench } from '../state/context.ts';
  import { toneOf } from '../status.ts';
  import { getWording } from '../wording-context.ts';
  import { findCure, type Cure } from './cure.ts';
  import { spareVesselsFor } from './vessels.ts';

  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const text = $derived(locale.texts.preblends);
  const spare = spareVesselsFor(workbench);

  const search = $derived(workbench.search);
  const blocked = $derived(
    search.phase === 'ended' && search.plan?.status === 'infeasible' ? search.plan : undefined,
  );
  let found = $state.raw<{ for: typeof blocked; cure: Cure | undefined }>();
  const cure = $derived(found?.for === blocked ? found?.cure : undefined);

  $effect(() => {
    const [plan, vessels, stem, signal] = [blocked, spare(), text.stem, getAbortSignal()];
    if (!plan || !vessels) return;
    void untrack(() => findCure(workbench, plan, { vessels, stem }, signal)).then((answer) => {
      if (!signal.aborted) found = { for: plan, cure: answer };
    });
  });

  function recipesOf({ add, made }: Cure): string[] {
    return made.map(({ id, recipe }) =>
      text.cureRecipe(
        recipe.map(({ from, volume }) => text.part(wording.volume(volume), from)),
        add.find(({ name }) => name === id)?.vessel?.name,
      ),
    );
  }
</script>

{#if cure}
  {@const { add, transfers, findings } = cure}
  <Notice tone={toneOf(findings)} title={text.cure(add.length)}>
    {[...recipesOf(cure), findings.length === 0 ? text.cureResult : ''].join(' ')}
    <FindingList {findings} most={2} />
    {#snippet aside()}
      <Button variant="primary" onclick={() => workbench.edit({ add }, transfers)}>
        {text.takeCure(add.length)}
      </Button>
    {/snippet}
  </Notice>
{/if}
