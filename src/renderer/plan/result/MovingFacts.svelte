<!-- @component Headline figures, each with how far it has moved since the plan before. -->
<script lang="ts" generics="Subject extends object">
  import Moved from '../steering/Moved.svelte';
  import type { Figure } from './figures.ts';

  interface Props {
    figures: readonly Figure<Subject>[];
    now: Subject | undefined;
    before: Subject | undefined;
  }

  const { figures, now, before }: Props = $props();
</script>

<dl>
  {#each figures as { label, explanation, valueIn, write } (label)}
    {@const value = now && valueIn(now)}
    <div>
      <dt class="hint" title={explanation}>{label}</dt>
      <dd class="of-plan">
        <strong class="figures">{typeof value === 'number' ? write(value) : '–'}</strong>
        <Moved from={before && valueIn(before)} to={value} {write} />
      </dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    flex: none;
    grid-auto-columns: minmax(max-content, 1fr);
    grid-auto-flow: column;
    gap: var(--space-3);
    line-height: 1.25;
  }

  div {
    min-width: var(--fact-width, 7.75rem);
    white-space: nowrap;
  }

  dt[title] {
    cursor: help;
    text-decoration: underline dotted;
    text-underline-offset: 2px;
  }

  dd {
    display: flex;
    align-items: baseline;
    gap: 0.375rem;
  }

  strong {
    font-size: var(--text-large);
  }
</style>
