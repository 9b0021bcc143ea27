<script lang="ts">
  import type { Problem } from '../../../domain/problem/schema.ts';
  import Facts from '../../components/Facts.svelte';
  import Panel from '../../components/Panel.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { getWording } from '../wording-context.ts';
  import BaseTable from './BaseTable.svelte';
  import PreblendTable from './PreblendTable.svelte';
  import TargetTable from './TargetTable.svelte';

  const { problem }: { problem: Problem } = $props();
  const wording = $derived.by(getWording());
  const text = $derived(locale.texts.problem);
  const cellarRules = $derived([
    ...(['minTransfer', 'transferLoss', 'volumeStep'] as const)
      .filter((rule) => problem[rule] > 0)
      .map((rule) => ({ label: text[rule], value: wording.volume(problem[rule]) })),
    ...(problem.volumeTolerance > 0
      ? [{ label: text.volumeTolerance, value: locale.format.percent(problem.volumeTolerance, 2) }]
      : []),
  ]);
</script>

<div class="stack" style:--table-width="auto" style:--table-height="60vh">
  <Panel title={text.wines}><TargetTable {problem} /></Panel>
  {#if problem.preblends.length > 0}
    <Panel title={locale.texts.preblends.preblends}><PreblendTable {problem} /></Panel>
  {/if}
  <Panel title={text.tanks}><BaseTable {problem} /></Panel>
  {#if cellarRules.length > 0}
    <Panel title={text.cellarRules}><Facts facts={cellarRules} /></Panel>
  {/if}
</div>
