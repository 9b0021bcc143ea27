<!-- @component Excludes a tank from every wine, uses it up, or supposes another stock in it. -->
<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import type { AdjustmentOf, Objection } from '../../../domain/scenario/adjustment.ts';
  import { referencesOf } from '../../../domain/scenario/references.ts';
  import Button from '../../components/Button.svelte';
  import Popover from '../../components/Popover.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import LimitField from '../steering/LimitField.svelte';
  import Refusable from '../steering/Refusable.svelte';
  import type { Report } from '../steering/refusal.ts';

  const USES = ['usedUp', 'excluded'] as const;
  const FIELDS = ['volume', 'heel', 'minUse'] as const;

  const { tank, path }: { tank: string; path: string } = $props();
  const workbench = getWorkbench();
  const text = $derived(locale.texts.steering);
  const labels = $derived({ ...locale.texts.problem, volume: text.stock });

  function adjustmentFor(use: (typeof USES)[number]): AdjustmentOf<'tankUse'> {
    return { kind: 'tankUse', tank: referencesOf(workbench.planning).tanks.referenceTo(tank), use };
  }

  const use = $derived.by(() => {
    const adjustment = workbench.adjustmentLike(adjustmentFor('excluded'));
    return adjustment?.kind === 'tankUse' ? adjustment.use : 'free';
  });
  const isAdjusted = $derived(
    FIELDS.some((field) => workbench.settingAt(`${path}/${field}`).adjustment),
  );

  function choose(list: HTMLSelectElement): Objection | undefined {
    const chosen = USES.find((known) => known === list.value);
    const objection = workbench.edit(
      chosen ? { add: [adjustmentFor(chosen)] } : { remove: [adjustmentFor('excluded')] },
    );
    if (objection) list.value = use;
    return objection;
  }
</script>

<span class="controls">
  <Refusable>
    {#snippet children(report: Report)}
      <select
        aria-label={text.useOf(tank)}
        class:adjusted={use !== 'free'}
        value={use}
        onchange={({ currentTarget }) => report(choose(currentTarget))}
      >
        {#each ['free', ...USES] as const as option (option)}
          <option value={option}>{text.uses[option]}</option>
        {/each}
      </select>
    {/snippet}
  </Refusable>
  <Popover label={text.whatIf(tank)}>
    {#snippet opener(attributes)}
      <Button
        variant="quiet"
        icon={SlidersHorizontal}
        label={text.whatIf(tank)}
        aria-pressed={isAdjusted || undefined}
        {...attributes}
      />
    {/snippet}
    <div class="stack gap-2 long-text">
      <h3>{text.whatIf(tank)}</h3>
      <div class="fields">
        {#each FIELDS as field (field)}<LimitField
            path="{path}/{field}"
            label={labels[field]}
          />{/each}
      </div>
      <p class="hint">{text.whatIfHint}</p>
    </div>
  </Popover>
</span>

<style>
  .controls {
    --control-height: 1.5rem;
    display: inline-flex;
    gap: var(--space-1);
    margin-block: -0.3rem;
    vertical-align: middle;
  }

  select {
    width: 7rem;
    border-color: transparent;
    background-color: var(--paper);
  }

  .adjusted {
    background-color: var(--accent-wash);
    color: var(--accent);
    font-weight: var(--weight-bold);
  }

  .stack {
    --control-height: 2rem;
    width: 23rem;
  }
</style>
