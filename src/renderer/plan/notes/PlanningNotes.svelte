<!-- @component What the book left out of a problem or is unsure of. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { lookUp } from '../../../domain/collections.ts';
  import { describeNote } from '../../../domain/planning/notes.ts';
  import type { BookPlanning } from '../../../domain/planning/planning.ts';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import { groupNotes, vesselsIn } from './topics.ts';

  const { planning }: { planning: BookPlanning } = $props();
  const workbench = getWorkbench();
  const text = $derived(locale.texts.notes);
  const groups = $derived(groupNotes(planning.notes));
  const labelsHold = $derived(
    workbench.outcome.assessment &&
      !workbench.findings.some(({ source }) => source === 'law' || source === 'label'),
  );
  const summary = $derived([
    ...groups
      .filter(({ topic }) => topic !== 'otherColour' || groups.length === 1)
      .map(({ topic, notes, vessels }) => text.counts[topic]({ notes: notes.length, vessels })),
    ...(labelsHold ? [text.labelsHold] : []),
  ]);

  /** A large cellar has thousands of these lines, so a note's are drawn only when asked for. */
  const unfolded = $state<Record<string, boolean>>({});
</script>

{#snippet arrow()}<span class="arrow"><ChevronRight size={14} /></span>{/snippet}

{#if summary.length > 0}
  <details class="notes card long-text" style:--indent="calc(14px + var(--space-2))" open>
    <summary class="strip">
      {@render arrow()}
      <strong>{text.title}</strong>
      <span class="soft">{summary.join(' · ')}</span>
    </summary>
    <div class="groups stack">
      {#each groups as { topic, notes } (topic)}
        <section aria-label={text.topics[topic]}>
          <h2 class="minor">{text.topics[topic]}</h2>
          {#each notes as note, index (index)}
            {@const sentence = describeNote(note, locale.language)}
            {#if vesselsIn(note).length === 0}
              <p>{sentence}</p>
            {:else}
              <details bind:open={unfolded[sentence]}>
                <summary class="strip">{@render arrow()}{sentence}</summary>
                {#if unfolded[sentence]}
                  <ul>
                    {#each vesselsIn(note) as code (code)}
                      <li>{code} <span class="soft">{lookUp(planning.lotNames, code)}</span></li>
                    {/each}
                  </ul>
                {/if}
              </details>
            {/if}
          {/each}
        </section>
      {/each}
      <p class="hint">{text.aboutLabels}</p>
    </div>
  </details>
{/if}

<style>
  summary {
    padding: 2px 0;
    cursor: pointer;
  }

  .notes > summary {
    padding: 0.35rem var(--space-4);
    border-radius: inherit;
  }

  strong {
    flex: none;
  }

  .arrow {
    display: flex;
    align-items: center;
    height: 1lh;
    color: var(--ink-soft);
  }

  [open] > summary > .arrow {
    rotate: 90deg;
  }

  .groups {
    padding: var(--space-3) var(--space-4);
    border-top: var(--border);
  }

  h2 {
    margin-bottom: var(--space-1);
  }

  section p,
  ul {
    padding: 2px 0 2px var(--indent);
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr));
    gap: 0 var(--space-4);
    font-size: var(--text-small);
  }
</style>
