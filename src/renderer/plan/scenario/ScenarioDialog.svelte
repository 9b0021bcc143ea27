<!-- @component Names a scenario and chooses its orders and tanks: a new one, if none is given. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Scenario } from '../../../domain/scenario/scenario.ts';
  import type { CallResult } from '../../../main/handlers/dispatch.ts';
  import { liveQuery } from '../../book/live-query.svelte.ts';
  import Loaded from '../../book/Loaded.svelte';
  import { call } from '../../client/index.ts';
  import FormDialog from '../../components/FormDialog.svelte';
  import TextField from '../../components/TextField.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { planner } from '../planner.svelte.ts';
  import ChoiceList from './ChoiceList.svelte';

  interface Props {
    scenario?: Pick<Scenario, 'id' | 'name' | 'choice'>;
    onclose: () => void;
  }

  const { scenario, onclose }: Props = $props();
  const { scenarios: text, common } = $derived(locale.texts);
  const offer = liveQuery('scenarios.offer');

  const draft = $state(
    untrack(() => ({
      name: scenario?.name ?? '',
      choice: { orderIds: null, vesselIds: null, ...scenario?.choice },
    })),
  );

  async function save(): Promise<CallResult<unknown>> {
    if (scenario) return call('scenarios.edit', { id: scenario.id, ...draft });
    const added = await call('scenarios.add', draft);
    if (added.ok) await planner.openScenario(added.value);
    return added;
  }
</script>

<FormDialog
  wide
  title={scenario ? text.editTitle : text.addTitle}
  submitLabel={scenario ? undefined : text.addSubmit}
  {draft}
  onsubmit={save}
  {onclose}
>
  <TextField label={common.name} bind:value={draft.name} />
  <Loaded query={offer}>
    {#snippet children({ orders, vessels })}
      <div class="fields">
        <ChoiceList
          legend={text.orders}
          allLabel={text.allOrders}
          offered={orders}
          bind:chosen={draft.choice.orderIds}
        />
        <ChoiceList
          legend={text.tanks}
          allLabel={text.allTanks}
          offered={vessels}
          bind:chosen={draft.choice.vesselIds}
        />
      </div>
    {/snippet}
  </Loaded>
</FormDialog>
