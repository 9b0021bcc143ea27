<!-- @component What stands in the way of an import: faults to mend and questions to answer. -->
<script lang="ts">
  import { describeFault } from '../../domain/failures/import.ts';
  import type { ImportPreview } from '../../main/import/preview.ts';
  import { locale } from '../locale.svelte.ts';
  import type { Decision } from './decisions.ts';
  import QuestionItem from './QuestionItem.svelte';
  import { capitalised } from './wording.ts';

  interface Props {
    preview: ImportPreview;
    day?: string;
    ondecide: (decision: Decision) => void;
  }

  const { preview, day, ondecide }: Props = $props();
  const text = $derived(locale.texts.importReview);

  let questions = $state<HTMLElement>();
  let answered = false;

  function decide(decision: Decision): void {
    answered = true;
    ondecide(decision);
  }

  // The pressed answer goes with its question, and would leave the keyboard nowhere.
  $effect(() => {
    const hasMore = preview.questions.length > 0;
    if (!answered) return;
    answered = false;
    const next = hasMore ? questions?.querySelector<HTMLElement>('input, button') : undefined;
    (next ?? document.querySelector<HTMLElement>('main h1'))?.focus();
  });
</script>

{#if preview.faults.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <ul class="faults card scrolls" aria-label={text.faultList} tabindex="0">
    {#each preview.faults as fault, index (index)}
      <li>{capitalised(describeFault(fault, locale.language))}</li>
    {/each}
  </ul>
{/if}
{#if preview.questions.length > 0}
  <ul class="card" aria-label={text.questionList} bind:this={questions}>
    {#each preview.questions as question (question)}
      <li><QuestionItem {question} {day} ondecide={decide} /></li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    padding: 0 var(--space-4);
    overflow-wrap: anywhere;
  }

  li {
    padding: var(--space-2) 0;
  }

  li + li {
    border-top: var(--border);
  }

  .faults {
    max-height: 12rem;
  }
</style>
