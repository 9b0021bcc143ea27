<script lang="ts">
  import { CELLAR_RULES } from '../../../domain/scenario/place.ts';
  import Panel from '../../components/Panel.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { problemTexts } from '../../messages/problem.ts';
  import { resultTexts } from '../../messages/result.ts';
  import { steeringTexts } from '../../messages/steering.ts';
  import { getWorkbench } from '../state/context.ts';
  import LimitField from '../steering/LimitField.svelte';
  import TankTable from './TankTable.svelte';

  const workbench = getWorkbench();
  const { language } = $derived(locale);
  const text = $derived(problemTexts(language));
</script>

<div class="stack">
  <Panel title={resultTexts(language).stock}>
    {#snippet aside()}
      {#if workbench.problem.transferLoss > 0}
        <p class="hint beside-export">{resultTexts(language).stockHint}</p>
      {/if}
    {/snippet}
    <TankTable />
  </Panel>
  <Panel title={text.cellarRules}>
    {#snippet aside()}<p class="hint">{steeringTexts(language).whatIfHint}</p>{/snippet}
    <div class="fields">
      {#each CELLAR_RULES as rule (rule)}<LimitField path="/{rule}" label={text[rule]} />{/each}
    </div>
  </Panel>
</div>

<style>
  .stack {
    --table-height: max(16rem, 100vh - 24.5rem);
  }

  .beside-export {
    margin-right: var(--control-height);
  }
</style>
