<!-- @component One pre-blend: what the plan puts in it, who draws on it, and its limits. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { preblendIn } from '../../../domain/plan/outcome.ts';
  import type { AdjustmentOf, Objection } from '../../../domain/scenario/adjustment.ts';
  import { baseBlendsOf } from '../../../domain/scenario/base-blends.ts';
  import { addedPreblends } from '../../../domain/scenario/helpful-preblends.ts';
  import type { SpareVessel } from '../../../domain/scenario/proposals.ts';
  import Button from '../../components/Button.svelte';
  import CompositionBars from '../../components/CompositionBars.svelte';
  import Facts from '../../components/Facts.svelte';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import { locale } from '../../locale.svelte.ts';
  import RecipeTable from '../result/RecipeTable.svelte';
  import { getWorkbench } from '../state/context.ts';
  import LimitField from '../steering/LimitField.svelte';
  import Refusable from '../steering/Refusable.svelte';
  import type { Report } from '../steering/refusal.ts';
  import { getWording } from '../wording-context.ts';
  import PreblendAnalysis from './PreblendAnalysis.svelte';
  import PreblendRules from './PreblendRules.svelte';
  import Takers from './Takers.svelte';

  interface Props {
    id: string;
    spare: readonly SpareVessel[] | undefined;
    onedit: (preblend: AdjustmentOf<'preblend'>) => void;
  }

  const { id, spare, onedit }: Props = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const { preblends: text, common } = $derived(locale.texts);
  const results = $derived(locale.texts.result);

  const index = $derived(workbench.problem.preblends.findIndex((preblend) => preblend.id === id));
  const outcome = $derived(preblendIn(workbench.outcome, id));
  const made = $derived(outcome?.volume ? outcome : undefined);
  const added = $derived(addedPreblends(workbench.adjusted).find(({ name }) => name === id));
  const baseBlends = $derived.by(() => {
    const adjustment = baseBlendsOf(workbench.adjusted);
    return adjustment?.names.includes(id) ? adjustment : undefined;
  });
  const vessel = $derived(spare?.find(({ record }) => record === added?.vessel?.record));
  const facts = $derived([
    { label: common.volume, value: outcome ? wording.volume(outcome.volume) : '–' },
    {
      label: results.unitCost(wording.volumeUnit),
      value: made?.costPerLitre ? wording.price(made.costPerLitre) : undefined,
    },
    { label: common.vessel, value: (vessel ?? added?.vessel)?.name },
  ]);

  function remove(): Objection | undefined {
    const own = added ?? baseBlends;
    return workbench.edit(own ? { remove: [own] } : { add: [{ kind: 'noPreblend', name: id }] });
  }
</script>

{#if index >= 0}
  <article
    class="panes"
    style:grid-template-columns="minmax(0, 2fr) minmax(0, 3fr)"
    aria-label={id}
  >
    <div class="stack">
      <Panel title={id}>
        {#snippet aside()}
          <div class="actions strip small-controls">
            {#if added}<Button icon={Pencil} onclick={() => onedit(added)}>{text.edit}</Button>{/if}
            <Refusable>
              {#snippet children(report: Report)}
                <Button icon={Trash} onclick={() => report(remove())}>
                  {baseBlends ? text.dropBaseBlends : text.remove}
                </Button>
              {/snippet}
            </Refusable>
          </div>
        {/snippet}
        <div class="stack">
          {#if baseBlends}<p class="soft">{text.isBaseBlend}</p>{/if}
          <div class="of-plan"><Facts {facts} /></div>
          {#if outcome && !made}<p class="soft">{text.unused}</p>{/if}
          {#if added?.vessel && spare && !vessel}
            <Notice tone="caution" title={text.vesselTaken(added.vessel.name)} />
          {/if}
          <div class="fields">
            <LimitField path="/preblends/{index}/capacity" label={common.capacity} />
            <LimitField path="/preblends/{index}/maxSources" label={text.mostTanks} />
          </div>
        </div>
      </Panel>
      <Panel title={text.wines}>
        <Takers {id} adjusted={workbench.adjusted} wines={workbench.outcome.assessment?.wines} />
      </Panel>
      {#if made && made.composition.length > 0}
        <Panel title={common.composition}>
          <div class="of-plan"><CompositionBars composition={made.composition} /></div>
        </Panel>
      {/if}
    </div>
    <div class="stack">
      <Panel title={results.recipe}>
        <RecipeTable
          list="preblends"
          {index}
          wine={made}
          former={preblendIn(workbench.former, id)}
        />
      </Panel>
      <PreblendRules {index} {made} />
      <Panel title={results.analyses}><PreblendAnalysis {index} {made} /></Panel>
    </div>
  </article>
{/if}

<style>
  .actions {
    flex: none;
  }
</style>
