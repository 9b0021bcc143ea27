<!-- @component The plan on the workbench, A, beside another scenario's or the unadjusted one, B. -->
<script lang="ts">
  import Columns2 from '@lucide/svelte/icons/columns-2';
  import { liveQuery } from '../../book/live-query.svelte.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import SideBySide from './SideBySide.svelte';

  const { scenarioId }: { scenarioId: number | undefined } = $props();
  const workbench = getWorkbench();
  const text = $derived(locale.texts.scenarios);
  const scenarios = liveQuery('scenarios.list');

  const choices = $derived.by((): { id: number | undefined; name: string }[] => {
    const { adjustments, picked } = workbench.steering;
    return [
      ...(scenarioId === undefined ? [] : (scenarios.value ?? [])).filter(
        ({ id }) => id !== scenarioId,
      ),
      ...(adjustments.length > 0 || picked ? [{ id: undefined, name: text.unadjusted }] : []),
    ];
  });

  let chosen = $state<string>();
  const compared = $derived(choices.find(({ id }) => String(id) === chosen) ?? choices[0]);
  const isListed = $derived(scenarioId === undefined || scenarios.value !== undefined);
</script>

{#if compared && isListed}
  <SideBySide comparedId={compared.id}>
    <select
      aria-label={text.compareWith}
      bind:value={() => String(compared.id), (id) => (chosen = id)}
    >
      {#each choices as { id, name } (id)}<option value={String(id)}>{name}</option>{/each}
    </select>
  </SideBySide>
{:else if isListed}
  <EmptyState icon={Columns2} title={text.nothingToCompare} advice={text.nothingToCompareAdvice} />
{/if}
