<!-- @component Goes to the plan screen and plans orders at once, or says why it cannot. -->
<script lang="ts">
  import Blend from '@lucide/svelte/icons/blend';
  import { describeFailure, type Failure } from '../../domain/failures/failure.ts';
  import { call } from '../client/index.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import { orderTexts } from '../messages/orders.ts';
  import { planner } from '../plan/planner.svelte.ts';
  import { locale } from '../shell/locale.svelte.ts';

  interface Props {
    /** With none, the open orders. */
    orderIds?: number[];
    variant?: 'primary' | 'plain';
  }

  const { orderIds = [], variant = 'primary' }: Props = $props();
  const text = $derived(orderTexts(locale.language));
  const selected = $derived(orderIds.length);

  let busy = $state(false);
  let failure = $state.raw<Failure>();

  async function plan(): Promise<void> {
    if (busy) return;
    busy = true;
    const answer = await call('orders.problem', selected > 0 ? { orderIds } : {});
    busy = false;
    if (!answer.ok) {
      failure = answer.failure;
      return;
    }
    const { problem } = answer.value;
    const orders = text.planTitle(problem.targets.map(({ id }) => id));
    const title = problem.name ? `${orders} · ${problem.name}` : orders;
    planner.planProblem({ problem, title, planning: answer.value });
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
