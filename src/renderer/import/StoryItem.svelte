<!-- @component One line of a stock file's story. A warning has its answers in view, and a guess in a menu. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { describeEvent, type StoryLine } from '../../domain/import/stock/story.ts';
  import Button from '../components/Button.svelte';
  import Menu from '../components/Menu.svelte';
  import type { OpenerAttributes } from '../components/menu.ts';
  import { locale } from '../locale.svelte.ts';
  import { otherReading, type Decision } from './decisions.ts';
  import { answerLabel } from './wording.ts';

  interface Props {
    line: StoryLine;
    ondecide: (decision: Decision) => void;
    /** The user wants to name the vessels that its wine came from. */
    onsources: () => void;
  }

  const { line, ondecide, onsources }: Props = $props();
  const { language } = $derived(locale);
  const text = $derived(locale.texts.stockStory);
  const sentence = $derived(describeEvent(line.event, language));
  const items = $derived([
    ...line.alternatives.map((answer) => ({
      label: answerLabel(answer, language),
      choose: () => ondecide(otherReading(answer)),
    })),
    ...(line.vessel === undefined ? [] : [{ label: text.otherSources, choose: onsources }]),
  ]);
</script>

<li class="row small-controls">
  {#if line.isWarning}<span class="glyph ink-caution"><TriangleAlert size={16} /></span>{/if}
  <span class="grow long-text">{sentence}</span>
  {#if line.isWarning}
    {#each items as { label, choose } (label)}<Button onclick={choose}>{label}</Button>{/each}
  {:else if items.length > 0}
    <Menu label={text.changeOf(sentence)} {items}>
      {#snippet opener(attributes: OpenerAttributes)}
        <Button aria-label={text.changeOf(sentence)} {...attributes}>{text.change}</Button>
      {/snippet}
    </Menu>
  {/if}
</li>

<style>
  li {
    min-height: 2.25rem;
    padding: var(--space-1) 0;
    border-top: var(--border);
  }
</style>
