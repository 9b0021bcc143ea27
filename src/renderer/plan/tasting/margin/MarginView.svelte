<script lang="ts">
  import ShieldOff from '@lucide/svelte/icons/shield-off';
  import { guardsOf, MARGINS, widestMargin } from '../../../../domain/plan/limits/margin.ts';
  import type { Objection } from '../../../../domain/scenario/adjustment.ts';
  import { PERCENT } from '../../../book/scales.ts';
  import Checkbox from '../../../components/Checkbox.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { locale } from '../../../locale.svelte.ts';
  import { getWorkbench } from '../../state/context.ts';
  import SteeringField from '../../steering/SteeringField.svelte';
  import GuardTable from './GuardTable.svelte';
  import MarginCost from './MarginCost.svelte';
  import NoRoom from './NoRoom.svelte';

  const workbench = getWorkbench();
  const text = $derived(locale.texts.margin);
  const { stated } = $derived(workbench.adjusted);
  const adjustment = $derived(
    workbench.steering.adjustments.find((made) => made.kind === 'margin'),
  );

  /** The size that is weighed while there is no margin. */
  let considered = $state<number>(MARGINS.usual);
  const margin = $derived(adjustment?.margin ?? considered);
  const guards = $derived(guardsOf(stated, margin));
  const cramped = $derived(guards.filter(({ hasRoom }) => !hasRoom));

  const turnOn = (size: number): Objection | undefined =>
    workbench.edit({ add: [{ kind: 'margin', margin: size }] });

  function toggle(isOn: boolean): void {
    considered = margin;
    if (isOn) turnOn(margin);
    else if (adjustment) workbench.edit({ remove: [adjustment] });
  }

  function resize(size: number | null): Objection | undefined {
    if (size === null || size < MARGINS.min) return { code: 'outOfRange' };
    if (adjustment) return turnOn(size);
    considered = size;
    return undefined;
  }
</script>

{#if guards.length === 0 && !adjustment}
  <EmptyState icon={ShieldOff} title={text.nothingToGuard} advice={text.nothingToGuardAdvice} />
{:else}
  <div class="two-panes stack align-top">
    <div class="stack">
      <Panel title={text.title}>
        <p class="soft">{text.purpose}</p>
        <div class="choice panes gap-2">
          <Checkbox
            label={text.turnOn}
            disabled={!adjustment && cramped.length > 0}
            bind:checked={() => adjustment !== undefined, toggle}
          />
          <div>
            <SteeringField
              label={text.size}
              value={margin}
              quantity={{ dimension: 'fraction', ...MARGINS, optional: false }}
              scale={PERCENT}
              onset={resize}
            />
          </div>
        </div>
      </Panel>
      {#if cramped.length > 0}
        <NoRoom {cramped} widest={widestMargin(stated, margin)} onnarrow={resize} />
      {:else}
        <MarginCost {margin} />
      {/if}
    </div>
    <GuardTable {guards} {margin} />
  </div>
{/if}

<style>
  .choice {
    grid-template-columns: minmax(0, 1fr) 13rem;
    align-items: end;
    margin-top: var(--space-3);
  }

  .choice > :global(:first-child) {
    margin-bottom: 0.375rem;
    font-weight: var(--weight-bold);
  }
</style>
