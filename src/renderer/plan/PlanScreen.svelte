<script lang="ts">
  import { untrack } from 'svelte';
  import { book } from '../book/book.svelte.ts';
  import FailureNotice from '../components/FailureNotice.svelte';
  import Page from '../components/Page.svelte';
  import { locale } from '../locale.svelte.ts';
  import { receiveFiles } from '../navigation/incoming-file.svelte.ts';
  import OrdersOnSheets from './OrdersOnSheets.svelte';
  import { planner } from './planner.svelte.ts';
  import PlanOrdersButton from './PlanOrdersButton.svelte';
  import OpenedMenu from './scenario/OpenedMenu.svelte';
  import ProblemChooser from './scenario/ProblemChooser.svelte';
  import WorkbenchPage from './WorkbenchPage.svelte';

  const { parameter }: { parameter?: string } = $props();
  const text = $derived(locale.texts.plan);
  const { opened } = $derived(planner);
  const isBookKnown = $derived(book.state !== undefined);

  $effect(() => {
    if (isBookKnown) void untrack(() => planner.resume());
  });

  $effect(() => {
    if (book.revision > 0) void untrack(() => planner.refresh());
  });

  receiveFiles('problem', (file) => void planner.openFile(file));
</script>

{#snippet openFailure()}
  <FailureNotice
    title={text.cannotOpen}
    failure={planner.openFailure}
    ondismiss={() => (planner.openFailure = undefined)}
  />
{/snippet}

{#if opened?.workbench}
  {#key opened.workbench}
    <WorkbenchPage {opened} workbench={opened.workbench} tab={parameter} notices={openFailure} />
  {/key}
{:else if opened?.kind === 'scenario' && !opened.page.planning}
  <Page title={opened.title}>
    {#snippet actions()}<OpenedMenu {opened} />{/snippet}
    {@render openFailure()}
    {#if opened.page.failure.code === 'sheet.allOrdersTaken'}
      <OrdersOnSheets />
    {:else}
      <FailureNotice title={locale.texts.scenarios.cannotPlan} failure={opened.page.failure} />
    {/if}
  </Page>
{:else if !planner.isResuming}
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
    margin: 4vh auto 0;
  }
</style>
