<script lang="ts">
  import type { WineOutcome } from '../../../domain/plan/blend.ts';
  import type { Target } from '../../../domain/problem/schema.ts';
  import DataTable from '../../components/DataTable.svelte';
  import type { Column } from '../../components/table.ts';
  import { resultTexts } from '../../messages/result.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import { limitReached, type Rule, rulesOf, volumeRule } from '../rules.ts';
  import { getWording } from '../wording-context.ts';
  import { describeLimits } from '../wording.ts';

  const { target, wine }: { target: Target; wine: WineOutcome } = $props();
  const wording = $derived.by(getWording());
  const { language } = $derived(locale);
  const text = $derived(resultTexts(language));
  const rows = $derived([volumeRule(target, wording), ...rulesOf(target, wording)]);

  const columns = $derived.by((): Column<Rule>[] => [
    { heading: text.rule, value: (rule) => rule.subject },
    {
      heading: text.obtained,
      value: (rule) => rule.valueIn(wine),
      numeric: true,
      cell: valueCell,
      exported: { value: (rule) => rule.write(rule.valueIn(wine)) },
    },
    {
      heading: text.allowed,
      value: (rule) => rule.min ?? rule.max,
      cell: limitsCell,
      exported: { value: (rule) => describeLimits(rule, rule.write, language) },
    },
  ]);
</script>

{#snippet valueCell(rule: Rule)}
  <strong>{rule.write(rule.valueIn(wine))}</strong>
{/snippet}

{#snippet limitsCell(rule: Rule)}
  {@const side = limitReached(rule.valueIn(wine), rule)}
  <div>
    <span>{describeLimits(rule, rule.write, language)}</span>
    {#if rule.desired !== undefined}
      <span class="hint">{text.desiredValue(rule.write(rule.desired))}</span>
    {/if}
    {#if side}<span class="hint">{text.reached[side]}</span>{/if}
  </div>
{/snippet}

<DataTable
  label={text.rules}
  exportName="{text.rules} {wine.id}"
  {columns}
  {rows}
  key={(rule: Rule) => rows.indexOf(rule)}
/>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 var(--space-3);
  }
</style>
