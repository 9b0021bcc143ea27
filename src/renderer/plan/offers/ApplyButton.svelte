<!-- @component Sets limits to values that are known to give a plan, as one step. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Objection } from '../../../domain/scenario/adjustment.ts';
  import type { LimitChange } from '../../../domain/scenario/edit.ts';
  import { getWorkbench } from '../state/context.ts';
  import Refusable from '../steering/Refusable.svelte';

  interface Props {
    changes: readonly LimitChange[];
    /** In full, for whoever cannot see the line that the button is on. */
    label?: string;
    /** It drops a claim. */
    isGrave?: boolean;
    children: Snippet;
  }

  const { changes, label, isGrave, children: words }: Props = $props();
  const workbench = getWorkbench();
</script>

<Refusable>
  {#snippet children(report: (objection?: Objection) => void)}
    <button
      type="button"
      class="figures inline-row"
      class:grave={isGrave}
      aria-label={label}
      title={label}
      onclick={({ detail: clicks }) => {
        // The second click of a double one would land on the next answer's offer.
        if (clicks <= 1) report(workbench.setLimits(changes));
      }}
    >
      {@render words()}
    </button>
  {/snippet}
</Refusable>

<style>
  button {
    justify-content: center;
    gap: 0.375rem;
    min-width: var(--apply-width, 0);
    height: var(--apply-height, 1.75rem);
    padding: 0 var(--apply-padding, var(--space-3));
    border: 1px solid color-mix(in srgb, var(--accent) 28%, transparent);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--accent);
    font-weight: var(--weight-medium);
    outline-offset: 0;
    white-space: nowrap;
    transition:
      background-color 0.12s,
      color 0.12s;
  }

  .grave {
    --accent: var(--caution);
    max-width: var(--grave-width, 22rem);
  }

  button:hover {
    background: var(--accent);
    color: var(--ink-inverse);
  }
</style>
