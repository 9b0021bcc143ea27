<!-- @component What a stock file says has happened, with a way to change each guess. -->
<script lang="ts">
  import { localDay } from '../../domain/book/days.ts';
  import { describeEvent, summaryOf, type StockStory } from '../../domain/import/stock/story.ts';
  import Button from '../components/Button.svelte';
  import DateField from '../components/DateField.svelte';
  import Panel from '../components/Panel.svelte';
  import { locale } from '../locale.svelte.ts';
  import { dayOfStock, type Decision } from './decisions.ts';
  import SourcesDialog from './SourcesDialog.svelte';
  import StoryItem from './StoryItem.svelte';

  const FIRST_LINES = 8;

  interface Props {
    story: StockStory;
    ondecide: (decision: Decision) => void;
  }

  const { story, ondecide }: Props = $props();
  const { language } = $derived(locale);
  const text = $derived(locale.texts.stockStory);

  let day = $derived<string | null>(story.day);
  let showsAll = $state(false);
  let asked = $state<string>();
  const shown = $derived(showsAll ? story.lines : story.lines.slice(0, FIRST_LINES));

  function submitDay(event: SubmitEvent): void {
    event.preventDefault();
    if (day) ondecide(dayOfStock(day));
  }
</script>

<Panel title={text.title}>
  <div class="stack gap-2">
    <p class="medium long-text">{summaryOf(story, language)}</p>
    <form class="row wrapping small-controls" onsubmit={submitDay}>
      <span class="grow">{describeEvent(story.dating, language)}.</span>
      <DateField
        label={text.day}
        hideLabel
        latest={{ day: localDay(new Date()), problem: text.notAfterToday }}
        bind:value={() => day, (typed) => (day = typed)}
      />
      <Button type="submit">{locale.texts.importReview.useDay}</Button>
    </form>
    {#if shown.length > 0}
      <ul>
        <!-- By place, so that the keyboard stays on a line whose guess has been changed. -->
        {#each shown as line, index (index)}
          <StoryItem {line} {ondecide} onsources={() => (asked = line.vessel)} />
        {/each}
      </ul>
    {/if}
    {#if shown.length < story.lines.length}
      <div>
        <Button onclick={() => (showsAll = true)}>
          {text.showAll(story.lines.length - shown.length)}
        </Button>
      </div>
    {:else if story.linesLeftOut > 0}
      <p class="hint">{text.leftOut(story.linesLeftOut)}</p>
    {/if}
  </div>
</Panel>

{#if asked !== undefined}
  <SourcesDialog vessel={asked} {story} {ondecide} onclose={() => (asked = undefined)} />
{/if}
