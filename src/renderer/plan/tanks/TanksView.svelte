<script lang="ts">
  import { CELLAR_RULES } from '../../../domain/scenario/address.ts';
  import Panel from '../../components/Panel.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import LimitField from '../steering/LimitField.svelte';
  import TankTable from './TankTable.svelte';

  const workbench = getWorkbench();
  const text = $derived(locale.texts.problem);
</script>

<div class="stack" style:--table-height="max(16rem, 100vh - 24.5rem)">
  <Panel title={locale.texts.result.stock}>
    {#snippet aside()}
      {#if workbench.problem.transferLoss > 0}
        <p class="hint beside-export">{locale.texts.result.stockHint}</p>
      {/if}
    {/snippet}
    <TankTable />
  </Panel>
  <Panel title={text.cellarRules}>
    {#snippet aside()}<p class="hint">{locale.texts.steering.whatIfHint}</p>{/snippet}
    <div class="fields">
      {#each CELLAR_RULES as rule (rule)}<LimitField path="/{rule}" label={text[rule]} />{/each}
    </div>
  </Panel>
</div>
