<script lang="ts">
  import type { LimitChange } from '../../../domain/scenario/edit.ts';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import type { Drag } from '../state/drag.ts';
  import LimitField from './LimitField.svelte';

  /** Importances are ratios, so the stops are about evenly spaced in ratio, with 1 in the middle. */
  const STOPS = [
    0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7, 10,
  ];

  const { path }: { path: string } = $props();
  const workbench = getWorkbench();
  const text = $derived(locale.texts.steering);
  const id = $props.id();

  const importance = $derived(workbench.settingAt(path).value ?? 1);
  const hint = $derived.by(() => {
    const { objective, targets } = workbench.problem;
    if (objective === 'cost') return text.importanceAtCost;
    return targets.length > 1 ? text.importanceHint : text.importanceAlone;
  });

  let drag: Drag<readonly LimitChange[]> | undefined;
  /** The stop under the pointer, which the workbench hears of a little later. */
  let held = $state<number>();
  const stop = $derived(
    held ??
      Math.max(
        0,
        STOPS.findLastIndex((value) => value <= importance),
      ),
  );

  function move(position: number): void {
    held = position;
    drag ??= workbench.drag();
    drag.move([{ path, value: STOPS[position] ?? 1 }]);
  }

  function release(): void {
    drag?.end();
    drag = held = undefined;
  }

  $effect(() => release);
</script>

<!-- A drag that ends where it began fires no `change`. -->
<svelte:window onpointerup={release} />

<div class="importance">
  <label class="bold" for={id}>{locale.texts.common.importance}</label>
  <input
    {id}
    type="range"
    max={STOPS.length - 1}
    value={stop}
    disabled={workbench.problem.objective === 'cost'}
    aria-valuetext={locale.format.number(importance)}
    aria-describedby="{id}-hint"
    oninput={({ currentTarget }) => move(currentTarget.valueAsNumber)}
    onchange={release}
    onblur={release}
  />
  <LimitField {path} />
  <p id="{id}-hint" class="hint truncate" title={hint}>{hint}</p>
</div>

<style>
  .importance {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) 3.75rem;
    align-items: center;
    gap: 2px var(--space-3);
    padding-top: var(--space-2);
    border-top: var(--border);
  }

  input {
    margin: var(--space-1) 0;
    cursor: pointer;
  }

  p {
    grid-column: 1 / -1;
  }
</style>
