<!-- @component Shows what a plan yields. It holds no plan of its own and calls no back end. -->
<script lang="ts">
  import { sumOf } from '../../../domain/collections.ts';
  import type { Assessment } from '../../../domain/plan/assess.ts';
  import type { Problem } from '../../../domain/problem/schema.ts';
  import Tabs from '../../components/Tabs.svelte';
  import { planTexts } from '../../messages/plan.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import TransfersView from '../flow/TransfersView.svelte';
  import ProblemView from '../problem/ProblemView.svelte';
  import TanksLeft from './TanksLeft.svelte';
  import WinesView from './WinesView.svelte';

  interface Props {
    problem: Problem;
    assessment: Assessment;
    tab?: string;
  }

  let { problem, assessment, tab = $bindable() }: Props = $props();
  let wine = $state<string>();
  const text = $derived(planTexts(locale.language));
  const { wines, tanks } = $derived(assessment);
  const count = (items: number): string => locale.format.number(items);
  const tabs = $derived([
    { id: 'wines', label: text.tabs.wines, detail: count(wines.length) },
    {
      id: 'transfers',
      label: text.tabs.transfers,
      detail: count(sumOf(wines, ({ recipe }) => recipe.length)),
    },
    { id: 'tanks', label: text.tabs.tanks, detail: count(tanks.length) },
    { id: 'problem', label: text.tabs.problem },
  ] as const);
</script>

<Tabs label={text.views} {tabs} bind:selected={tab}>
  {#snippet children({ id })}
    {#if id === 'wines'}
      <WinesView {problem} {wines} bind:selected={wine} />
    {:else if id === 'transfers'}
      <TransfersView {wines} />
    {:else if id === 'tanks'}
      <TanksLeft {problem} {assessment} />
    {:else}
      <ProblemView {problem} />
    {/if}
  {/snippet}
</Tabs>
