<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Play from '@lucide/svelte/icons/play';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Settings2 from '@lucide/svelte/icons/settings-2';
  import Square from '@lucide/svelte/icons/square';
  import type { Snippet } from 'svelte';
  import { sumOf } from '../../domain/collections.ts';
  import { type AnswerOf, call, type Result } from '../client/index.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import FailureNotice from '../components/FailureNotice.svelte';
  import Notice from '../components/Notice.svelte';
  import Page from '../components/Page.svelte';
  import { planTexts } from '../messages/plan.ts';
  import { problemTexts } from '../messages/problem.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { goTo } from '../shell/navigation.ts';
  import LabelFaults from './notes/LabelFaults.svelte';
  import PlanningNotes from './notes/PlanningNotes.svelte';
  import { type Opened, planner } from './planner.svelte.ts';
  import ProblemView from './problem/ProblemView.svelte';
  import ProblemChooser from './ProblemChooser.svelte';
  import PlanView from './result/PlanView.svelte';
  import SearchSettings from './SearchSettings.svelte';
  import SearchStatus from './SearchStatus.svelte';
  import { setWording } from './wording-context.ts';
  import { wordingFor } from './wording.ts';

  interface Props extends Opened {
    tab: string | undefined;
    notices: Snippet;
  }

  const { problem, title, planning, tab, notices }: Props = $props();
  const wording = $derived(wordingFor(locale.language, planning));
  setWording(() => wording);
  const text = $derived(planTexts(locale.language));
  const search = $derived(planner.search);
  const subtitle = $derived.by(() => {
    const { size, objectives } = problemTexts(locale.language);
    const stock = wording.volume(sumOf(problem.bases, (base) => base.volume));
    return `${size(problem.targets.length, problem.bases.length, stock)}, ${objectives[problem.objective]}`;
  });

  let choosing = $state(false);
  let adjusting = $state(false);
  let saving = $state(false);
  let saved = $state.raw<Result<AnswerOf<'sheet.save'>>>();

  // A file can be dropped on the open dialog, which would then hide why it was refused.
  $effect(() => {
    if (planner.openFailure) choosing = false;
  });

  /** One button starts and stops, so that it keeps the keyboard's focus. */
  const searchButton = $derived.by(() => {
    switch (search?.phase) {
      case undefined:
        return { icon: Play, words: text.start, press: start };
      case 'ended':
        return { icon: RotateCw, words: text.startAgain, press: start };
      case 'running':
        return { icon: Square, words: text.stop, press: () => search.stop() };
      case 'stopping':
        return { icon: Square, words: text.stopping };
    }
  });

  function pressSearchButton({ detail: clicks }: MouseEvent): void {
    // A double click would start the search and stop it at once.
    if (clicks <= 1) searchButton.press?.();
  }

  function start(): void {
    saved = undefined;
    planner.start();
  }

  async function saveSheet(): Promise<void> {
    if (!search?.plan || saving) return;
    saving = true;
    saved = await call('sheet.save', { problem, plan: search.plan, language: locale.language });
    saving = false;
  }

  function dismissSaved(): void {
    saved = undefined;
  }
</script>

<Page {title} {subtitle}>
  {#snippet actions()}
    <Button
      variant="quiet"
      icon={Settings2}
      label={text.settings}
      onclick={() => (adjusting = true)}
    />
    <Button icon={FolderOpen} onclick={() => (choosing = true)}>{text.openAnother}</Button>
    <Button
      variant={search ? 'plain' : 'primary'}
      icon={searchButton.icon}
      onclick={pressSearchButton}
    >
      {searchButton.words}
    </Button>
    {#if search?.phase === 'ended' && search.assessment}
      <Button variant="primary" icon={FileDown} aria-busy={saving} onclick={saveSheet}>
        {text.saveSheet}
      </Button>
    {/if}
  {/snippet}

  {@render notices()}
  {#if saved && !saved.ok}
    <FailureNotice title={text.cannotSave} failure={saved.failure} ondismiss={dismissSaved} />
  {:else if saved?.value.kind === 'saved'}
    <Notice tone="good" title={text.sheetSaved} ondismiss={dismissSaved}>{saved.value.path}</Notice>
  {/if}
  {#if search}
    {#key search}<SearchStatus {search} onmoretime={() => (adjusting = true)} />{/key}
  {:else}
    <Notice tone="info" title={text.ready}>{text.readyAdvice}</Notice>
  {/if}
  {#if planning}
    {@const wines = search?.assessment?.wines}
    {#if wines}<LabelFaults {planning} {wines} />{/if}
    <PlanningNotes {planning} {wines} open={search?.phase === 'ended' && !wines} />
  {/if}
  {#if search?.assessment}
    <PlanView
      {problem}
      assessment={search.assessment}
      bind:tab={() => tab, (parameter) => goTo({ screen: 'plan', parameter })}
    />
  {:else}
    <ProblemView {problem} />
  {/if}
</Page>

<Dialog bind:open={choosing} title={text.openDialog} wide>
  <ProblemChooser onchoose={() => (choosing = false)} />
</Dialog>
<SearchSettings bind:open={adjusting} bind:options={planner.options} />
