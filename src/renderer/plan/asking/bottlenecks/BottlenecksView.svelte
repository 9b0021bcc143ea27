<!-- @component The limits and tanks that hold the plan back, and what easing each would gain. -->
<script lang="ts">
  import { gainsOver } from '../../../../domain/asking/gains.ts';
  import { locale } from '../../../locale.svelte.ts';
  import { getWorkbench } from '../../state/context.ts';
  import { getQuestionQueue } from '../../state/question-queue.svelte.ts';
  import AnswerPanel from '../AnswerPanel.svelte';
  import GainTable from './GainTable.svelte';

  const QUESTION = { kind: 'bottlenecks' } as const;

  const [workbench, queue] = [getWorkbench(), getQuestionQueue()];
  const text = $derived(locale.texts.asking);
  const { problem, plan, assessment } = $derived(workbench.search);
  const answer = $derived(queue.asked(QUESTION)?.answer);
  const gains = $derived(
    assessment && answer
      ? gainsOver(problem, assessment, answer.bottlenecks, workbench.adjusted)
      : [],
  );
</script>

<AnswerPanel title={text.bottlenecksTitle} question={QUESTION}>
  {#if gains.length > 0}
    <GainTable {gains} />
    <p class="hint">
      {text.bottlenecksAdvice}
      {#if workbench.origin}{text.againstBest}{/if}
      {#if plan?.status !== 'optimal'}{text.unprovedPlan}{/if}
    </p>
  {:else}
    <p class="soft">{answer?.complete ? text.noBottleneck : text.bottlenecksMethod}</p>
  {/if}
</AnswerPanel>

<style>
  p {
    margin-top: var(--space-2);
  }
</style>
