<!-- @component How the questions on screen are getting on, with the button to stop or resume. -->
<script lang="ts">
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import type { Question } from '../../../domain/plan/questions.ts';
  import Button from '../../components/Button.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import { getQuestionQueue } from '../state/question-queue.svelte.ts';

  const { questions }: { questions: readonly Question[] } = $props();
  const [workbench, queue] = [getWorkbench(), getQuestionQueue()];
  const { asking: text, common } = $derived(locale.texts);

  const allAsked = $derived(questions.map((question) => queue.asked(question)));
  const ended = $derived(allAsked.filter((asked) => asked && !asked.isRunning).length);
  const isWaiting = $derived(workbench.search.isRunning);
  const isAsking = $derived(
    ended < questions.length && (queue.running !== undefined || !queue.isHalted),
  );
</script>

<div class="progress hint figures row nowrap tiny-controls">
  {#if isWaiting || isAsking}
    <span class="busy row nowrap tiny-controls">
      <span class="glyph spinning"><LoaderCircle size={14} /></span>
      {isWaiting ? text.waitingForPlan : text.working(ended, questions.length)}
      <Button onclick={() => (isWaiting ? workbench.search.stop() : queue.halt())}>
        {isWaiting ? text.askNow : common.stop}
      </Button>
    </span>
  {:else if allAsked.some((asked) => !asked?.answer?.complete)}
    <span>{text.cutShort}</span>
    <Button icon={RotateCw} onclick={() => queue.resume()}>{text.askAgain}</Button>
  {/if}
</div>

<style>
  .progress {
    justify-content: end;
    min-height: var(--control-height);
  }

  /* It comes late, so that a short wait is not seen. */
  .busy {
    animation: appear 0.15s 0.25s backwards;
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
