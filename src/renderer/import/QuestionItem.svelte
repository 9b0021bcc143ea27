<script lang="ts">
  import { describeQuestion, type ImportQuestion } from '../../domain/failures/import-questions.ts';
  import Button from '../components/Button.svelte';
  import DateField from '../components/DateField.svelte';
  import { locale } from '../locale.svelte.ts';
  import { answerTo, dayOfResults, dayOfStock, type Decision } from './decisions.ts';
  import { answerLabel, capitalised } from './wording.ts';

  interface Props {
    question: ImportQuestion;
    /** Offered in place of today for results that have no date. */
    day?: string;
    ondecide: (decision: Decision) => void;
  }

  const { question, day, ondecide }: Props = $props();
  const { language } = $derived(locale);
  const text = $derived(locale.texts.importReview);
  const id = $props.id();

  const isOfStock = $derived(question.topic.code === 'futureStock');
  let date = $derived(day ?? question.answers[0]?.choices.date ?? null);

  function submitDay(event: SubmitEvent): void {
    event.preventDefault();
    if (date) ondecide(isOfStock ? dayOfStock(date) : dayOfResults(date));
  }
</script>

<div class="question stack gap-2" role="group" aria-labelledby={id}>
  <p class="medium" {id}>{capitalised(describeQuestion(question, language))}</p>
  {#if question.topic.code === 'date' || isOfStock}
    <form class="strip wrapping" onsubmit={submitDay}>
      <DateField
        label={isOfStock ? locale.texts.stockStory.day : text.dayOfResults}
        hideLabel
        bind:value={date}
      />
      <Button type="submit">{text.useDay}</Button>
    </form>
  {:else}
    <div class="strip wrapping">
      {#each question.answers as answer, index (index)}
        <Button onclick={() => ondecide(answerTo(question, answer))}>
          {answerLabel(answer, language)}
        </Button>
      {:else}
        <span class="soft">{text.pickBelow}</span>
      {/each}
    </div>
  {/if}
</div>

<style>
  .question {
    padding: var(--space-1) 0;
  }
</style>
