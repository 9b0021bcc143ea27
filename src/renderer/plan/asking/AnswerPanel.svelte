<!-- @component Asks one question about the plan, and frames its answer as it grows. -->
<script lang="ts">
  import WineOff from '@lucide/svelte/icons/wine-off';
  import type { Snippet } from 'svelte';
  import type { Question } from '../../../domain/plan/questions.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import FailureNotice from '../../components/FailureNotice.svelte';
  import Panel from '../../components/Panel.svelte';
  import { locale } from '../../locale.svelte.ts';
  import Progress from '../offers/Progress.svelte';
  import { getWorkbench } from '../state/context.ts';
  import { getQuestionQueue } from '../state/question-queue.svelte.ts';

  const { title, question, children }: { title: string; question: Question; children: Snippet } =
    $props();
  const [workbench, queue] = [getWorkbench(), getQuestionQueue()];
  const text = $derived(locale.texts.asking);
  const { search } = $derived(workbench);
  const lacksPlan = $derived(
    !search.assessment && (!search.isRunning || search.plan?.status === 'infeasible'),
  );
  queue.want(() => (lacksPlan ? [] : [question]));
  const failure = $derived(queue.asked(question)?.failure);
</script>

{#if lacksPlan}
  <EmptyState icon={WineOff} title={text.needsPlan} advice={text.needsPlanAdvice} />
{:else}
  <FailureNotice title={text.noAnswer} {failure} />
  <Panel {title}>
    {#snippet aside()}<Progress questions={[question]} />{/snippet}
    {@render children()}
  </Panel>
{/if}
