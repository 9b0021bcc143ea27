<!-- @component The questions that can be asked of the plan, one at a time. -->
<script lang="ts" module>
  /** It lasts while the user looks at other tabs. */
  let topic = $state<string>();
</script>

<script lang="ts">
  import Tabs from '../../components/Tabs.svelte';
  import { locale } from '../../locale.svelte.ts';
  import BottlenecksView from './bottlenecks/BottlenecksView.svelte';
  import ReachView from './reach/ReachView.svelte';
  import TradeOffView from './trade-off/TradeOffView.svelte';

  let { wine = $bindable() }: { wine?: string } = $props();
  const text = $derived(locale.texts.asking);
  const tabs = $derived(Object.entries(text.topics).map(([id, label]) => ({ id, label })));
</script>

<Tabs label={text.questions} {tabs} pills bind:selected={topic}>
  {#snippet children({ id })}
    <div class="stack">
      {#if id === 'bottlenecks'}
        <BottlenecksView />
      {:else if id === 'reach'}
        <ReachView bind:wine />
      {:else}
        <TradeOffView />
      {/if}
    </div>
  {/snippet}
</Tabs>
