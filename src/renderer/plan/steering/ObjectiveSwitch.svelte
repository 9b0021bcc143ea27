<script lang="ts">
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import Refusable from './Refusable.svelte';
  import type { Report } from './refusal.ts';

  const workbench = getWorkbench();
  const text = $derived(locale.texts.steering);
</script>

<Refusable>
  {#snippet children(report: Report)}
    <div role="group" aria-label={text.aim}>
      {#each ['profile', 'cost'] as const as objective (objective)}
        <button
          type="button"
          aria-pressed={workbench.problem.objective === objective}
          onclick={() => report(workbench.edit({ add: [{ kind: 'objective', objective }] }))}
        >
          {text.objectives[objective]}
        </button>
      {/each}
    </div>
  {/snippet}
</Refusable>

<style>
  div {
    display: flex;
    height: var(--control-height);
    padding: 2px;
    border-radius: calc(var(--radius) + 2px);
    background: var(--line);
  }

  button {
    padding: 0 var(--space-3);
    border-radius: var(--radius);
    color: var(--ink-soft);
    font-weight: var(--weight-medium);
    white-space: nowrap;
  }

  [aria-pressed='true'] {
    background: var(--surface);
    box-shadow: 0 1px 2px rgb(37 31 33 / 18%);
    color: var(--accent);
  }
</style>
