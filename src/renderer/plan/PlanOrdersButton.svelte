<!-- @component Goes to the plan screen and plans orders at once, or says why it cannot. -->
<script lang="ts">
  import Blend from '@lucide/svelte/icons/blend';
  import { localDay } from '../../domain/book/days.ts';
  import { describeFailure, type Failure } from '../../domain/failures/failure.ts';
  import { call } from '../client/index.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import { planner } from './planner.svelte.ts';

  interface Props {
    /** With none, the open orders. */
    orderIds?: number[];
    variant?: 'primary' | 'plain';
  }

  const { orderIds = [], variant = 'primary' }: Props = $props();
  const text = $derived(locale.texts.orders);
  const selected = $derived(orderIds.length);

  let busy = $state(false);
  let failure = $state.raw<Failure>();

  async function plan(): Promise<void> {
    if (busy) return;
    busy = true;
    const choice = { orderIds: selected > 0 ? orderIds.toSorted((a, b) => a - b) : null };
    const name = text.planTitle(selected, localDay(new Date()));
    const answer = await call('scenarios.start', { name, choice });
    if (answer.ok) {
      await planner.openScenario(answer.value);
      goTo({ screen: 'plan' });
    } else {
      failure = answer.failure;
    }
    busy = false;
  }
</script>

<Button {variant} icon={Blend} aria-busy={busy} onclick={plan}>
  {selected > 0 ? text.planSelected(selected) : text.planOpen}
</Button>

{#if failure}
  <Dialog title={text.cannotPlan} onclose={() => (failure = undefined)} open>
    <p role="alert">{describeFailure(failure, locale.language)}</p>
  </Dialog>
{/if}
