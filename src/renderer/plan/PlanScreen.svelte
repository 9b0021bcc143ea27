<script lang="ts">
  import { book } from '../book/book.svelte.ts';
  import FailureNotice from '../components/FailureNotice.svelte';
  import FileDrop from '../components/FileDrop.svelte';
  import Page from '../components/Page.svelte';
  import { planTexts } from '../messages/plan.ts';
  import PlanOrdersButton from '../orders/PlanOrdersButton.svelte';
  import { locale } from '../shell/locale.svelte.ts';
  import OpenedProblem from './OpenedProblem.svelte';
  import { planner } from './planner.svelte.ts';
  import ProblemChooser from './ProblemChooser.svelte';

  const { parameter }: { parameter?: string } = $props();
  const text = $derived(planTexts(locale.language));
</script>

{#snippet openFailure()}
  {#if planner.openFailure}
    <FailureNotice
      title={text.cannotOpen}
      failure={planner.openFailure}
      ondismiss={() => (planner.openFailure = undefined)}
    />
  {/if}
{/snippet}

<FileDrop invitation={text.dropFile} onfile={(file: File) => void planner.openFile(file)} />

{#if planner.opened}
  {#key planner.opened}
    <OpenedProblem {...planner.opened} tab={parameter} notices={openFailure} />
  {/key}
{:else}
  <Page title={text.title} subtitle={text.welcome}>
    {#snippet actions()}
      {#if book.state === 'ready' || book.state === 'demo'}<PlanOrdersButton />{/if}
    {/snippet}
    <div class="welcome stack">
      {@render openFailure()}
      <ProblemChooser />
    </div>
  </Page>
{/if}

<style>
  .welcome {
    width: min(100%, 54rem);
    margin: 9vh auto 0;
  }
</style>
