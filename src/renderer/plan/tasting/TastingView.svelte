<script lang="ts" module>
  /** It stays chosen while the user goes to another tab to adjust something. */
  let tool = $state<string>();
</script>

<script lang="ts">
  import { textsFor } from '../../../domain/language/texts.ts';
  import Tabs from '../../components/Tabs.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import MarginView from './margin/MarginView.svelte';
  import ReferenceView from './reference/ReferenceView.svelte';
  import TrialView from './trial/TrialView.svelte';
  import VariantsView from './variants/VariantsView.svelte';

  interface Props {
    /** The scenario's or the file's name. */
    title: string;
    isOfBook: boolean;
    /** Any other value chooses the first wine. */
    selected: string | undefined;
  }

  let { title, isOfBook, selected = $bindable() }: Props = $props();
  const workbench = getWorkbench();
  const { targets } = $derived(workbench.problem);
  const wine = $derived((targets.find(({ id }) => id === selected) ?? targets[0])?.id ?? '');

  function onwine(id: string): void {
    selected = id;
  }

  const tabs = $derived.by(() => {
    const { language, format } = locale;
    const kept = workbench.steering.notebook.variants.length;
    const margin = textsFor(language).margin;
    return [
      {
        id: 'variants',
        label: textsFor(language).tasting.variants,
        detail: kept > 0 ? format.number(kept) : undefined,
      },
      { id: 'trial', label: textsFor(language).trial.title },
      { id: 'reference', label: textsFor(language).reference.title },
      {
        id: 'margin',
        label: margin.title,
        detail: workbench.adjusted.margin > 0 ? margin.on : undefined,
      },
    ];
  });
</script>

<div class="tasting">
  <Tabs label={locale.texts.tasting.tools} {tabs} pills bind:selected={tool}>
    {#snippet children({ id })}
      {#if id === 'variants'}
        <VariantsView {title} {wine} {onwine} />
      {:else if id === 'trial'}
        <TrialView {wine} {onwine} />
      {:else if id === 'reference'}
        <ReferenceView {isOfBook} {wine} {onwine} />
      {:else}
        <MarginView />
      {/if}
    {/snippet}
  </Tabs>
</div>

<style>
  .tasting {
    --cell-padding: 0.22rem var(--space-2);
    position: relative;
    container: tasting / inline-size;
  }

  @container tasting (width > 64rem) {
    .tasting :global(.two-panes) {
      grid-template-columns: minmax(0, 43fr) minmax(0, 57fr);
    }
  }
</style>
