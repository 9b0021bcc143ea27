<script lang="ts">
  import { textsFor } from '../../../domain/language/texts.ts';
  import { CELLAR_RULES } from '../../../domain/scenario/address.ts';
  import Panel from '../../components/Panel.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import LimitField from '../steering/LimitField.svelte';
  import TankTable from './TankTable.svelte';

  const workbench = getWorkbench();
  const { language } = $derived(locale);
  const text = $derived(textsFor(language).problem);
</script>

<div class="stack" style:--table-height="max(16rem, 100vh - 24.5rem)">
  <Panel title={textsFor(language).result.stock}>
    {#snippet aside()}
      {#if workbench.problem.transferLoss > 0}
        <p class="hint beside-export">{textsFor(language).result.stockHint}</p>
      {/if}
    {/snippet}
    <TankTable />
  </Panel>
  <Panel title={text.cellarRules}>
    {#snippet aside()}<p class="hint">{textsFor(language).steering.whatIfHint}</p>{/snippet}
    <div class="fields">
      {#each CELLAR_RULES as rule (rule)}<LimitField path="/{rule}" label={text[rule]} />{/each}
    </div>
  </Panel>
</div>
