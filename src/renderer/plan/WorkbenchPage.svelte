<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { sumOf } from '../../domain/collections.ts';
  import { wordingFor } from '../../domain/plan/wording.ts';
  import type { CallResult } from '../../main/handlers/dispatch.ts';
  import type { AnswerOf } from '../../main/handlers/table.ts';
  import { call } from '../client/index.ts';
  import FailureNotice from '../components/FailureNotice.svelte';
  import Notice from '../components/Notice.svelte';
  import Page from '../components/Page.svelte';
  import { locale } from '../locale.svelte.ts';
  import ConflictPanel from './asking/conflict/ConflictPanel.svelte';
  import type { Opened } from './planner.svelte.ts';
  import PlanStatus from './PlanStatus.svelte';
  import PreblendOffer from './preblends/PreblendOffer.svelte';
  import PrepareButton from './PrepareButton.svelte';
  import SaveSheetButton from './SaveSheetButton.svelte';
  import OpenedMenu from './scenario/OpenedMenu.svelte';
  import ScenarioNotices from './scenario/ScenarioNotices.svelte';
  import SearchSettings from './SearchSettings.svelte';
  import { setWorkbench } from './state/context.ts';
  import { QuestionQueue, setQuestionQueue } from './state/question-queue.svelte.ts';
  import type { Workbench } from './state/workbench.svelte.ts';
  import ObjectiveSwitch from './steering/ObjectiveSwitch.svelte';
  import UndoButtons from './steering/UndoButtons.svelte';
  import MarginReminder from './tasting/margin/MarginReminder.svelte';
  import { setWording } from './wording-context.ts';
  import WorkbenchTabs from './WorkbenchTabs.svelte';

  interface Props {
    opened: Opened;
    workbench: Workbench;
    tab: string | undefined;
    notices: Snippet;
  }

  const props: Props = $props();
  // The page is made anew for another workbench, and its parts may outlive the props by a moment.
  const { opened, workbench } = untrack(() => props);
  setWorkbench(workbench);
  setQuestionQueue(new QuestionQueue(workbench));

  const planning = $derived((opened.kind === 'scenario' && opened.page.planning) || undefined);
  const wording = $derived(wordingFor(locale.language, planning));
  setWording(() => wording);

  const text = $derived(locale.texts.plan);
  const { problem } = $derived(workbench);
  const subtitle = $derived.by(() => {
    const stock = wording.volume(sumOf(problem.bases, (base) => base.volume));
    return locale.texts.problem.size(problem.targets.length, problem.bases.length, stock);
  });

  let settingUp = $state(false);
  let saved = $state.raw<{
    file: 'sheet' | 'problem';
    result: CallResult<AnswerOf<'sheet.save'>>;
  }>();

  async function saveProblem(): Promise<void> {
    saved = {
      file: 'problem',
      result: await call('problem.save', { name: opened.title, problem }),
    };
  }

  function dismissSaved(): void {
    saved = undefined;
  }
</script>

<Page title={opened.title} {subtitle}>
  {#snippet actions()}
    <UndoButtons />
    <ObjectiveSwitch />
    <OpenedMenu
      {opened}
      items={[
        { label: locale.texts.scenarios.saveProblem, choose: saveProblem },
        { label: `${text.settings}…`, choose: () => (settingUp = true) },
      ]}
    />
    {#if opened.kind === 'scenario'}
      <PrepareButton />
    {:else}
      <SaveSheetButton onsaved={(result) => (saved = { file: 'sheet', result })} />
    {/if}
  {/snippet}

  {@render props.notices()}
  {#if saved}
    {@const { file, result } = saved}
    {#if !result.ok}
      <FailureNotice
        title={text.notSaved[file]}
        failure={result.failure}
        ondismiss={dismissSaved}
      />
    {:else if result.value.kind === 'saved'}
      <Notice tone="good" title={text.saved[file]} ondismiss={dismissSaved}>
        {result.value.path}
      </Notice>
    {/if}
  {/if}
  <ScenarioNotices {opened} />
  <PlanStatus onmoretime={() => (settingUp = true)} />
  <PreblendOffer />
  <ConflictPanel onmoretime={() => (settingUp = true)} />
  <MarginReminder />
  <WorkbenchTabs
    title={opened.title}
    {planning}
    scenarioId={opened.kind === 'scenario' ? opened.id : undefined}
    tab={props.tab}
  />
</Page>

<SearchSettings bind:open={settingUp} />
