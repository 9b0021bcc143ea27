<script lang="ts">
  import type { WineOutcome } from '../../../domain/plan/blend.ts';
  import { pointerTo } from '../../../domain/problem/pointer.ts';
  import DataTable from '../../components/DataTable.svelte';
  import type { Column } from '../../components/table.ts';
  import { resultTexts } from '../../messages/result.ts';
  import { steeringTexts } from '../../messages/steering.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import { blendRules, type Rule, sourceCountRule, volumeRule } from '../rules.ts';
  import { getWorkbench } from '../state/context.ts';
  import LimitField from '../steering/LimitField.svelte';
  import { getWording } from '../wording-context.ts';
  import LimitReached from './LimitReached.svelte';

  const FIELDS = ['min', 'desired', 'max', 'weight'] as const;
  type Field = (typeof FIELDS)[number];

  const { index, wine }: { index: number; wine: WineOutcome | undefined } = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const text = $derived(resultTexts(locale.language));

  /** Those of the wine as it was ordered, so that a limit that is lifted keeps its line. */
  const ordered = $derived(workbench.basis.problem.targets[index]);
  const rows = $derived(
    ordered
      ? [
          volumeRule(ordered, wording),
          ...blendRules(ordered, wording),
          sourceCountRule(ordered, wording),
        ]
      : [],
  );

  const pathOf = ({ paths }: Rule, field: Field | undefined): string | undefined =>
    field && paths[field] && pointerTo(['targets', index, ...paths[field]]);

  function limitOf(rule: Rule, field: Field): number | undefined {
    const path = pathOf(rule, field);
    return path === undefined ? undefined : (workbench.settingAt(path).value ?? undefined);
  }

  const obtained = (rule: Rule): number | undefined =>
    wine && wine.volume > 0 ? rule.valueIn(wine) : undefined;

  const inWords = (rule: Rule, value: number | undefined): string | undefined =>
    value === undefined ? undefined : rule.write(value);

  const columns = $derived.by((): Column<Rule>[] => [
    { heading: text.rule, value: (rule) => rule.subject, cell: subjectCell },
    {
      heading: text.obtained,
      value: obtained,
      numeric: true,
      cell: valueCell,
      exported: { value: (rule) => inWords(rule, obtained(rule)) },
      width: '6.75rem',
    },
    ...FIELDS.map((field) => ({
      heading: steeringTexts(locale.language).fields[field],
      value: (rule: Rule) => limitOf(rule, field),
      numeric: true,
      cell: fieldCell,
      exported:
        field === 'weight'
          ? undefined
          : { value: (rule: Rule) => inWords(rule, limitOf(rule, field)) },
      width: field === 'weight' ? '3.125rem' : '5.5rem',
    })),
  ]);
</script>

{#snippet subjectCell({ subject }: Rule)}
  <div class="truncate" title={subject}>{subject}</div>
{/snippet}

{#snippet valueCell(rule: Rule)}
  {@const value = obtained(rule)}
  <span class="of-plan">
    <LimitReached {value} min={limitOf(rule, 'min')} max={limitOf(rule, 'max')} />
    <strong>{inWords(rule, value) ?? '–'}</strong>
  </span>
{/snippet}

{#snippet fieldCell(rule: Rule, column: number)}
  {@const field = FIELDS[column - (columns.length - FIELDS.length)]}
  {@const path = pathOf(rule, field)}
  {#if path}<LimitField {path} />{/if}
{/snippet}

<div style:--cell-unit="inline">
  <DataTable
    label={text.rules}
    exportName="{text.rules} {ordered?.id}"
    {columns}
    {rows}
    key={(rule: Rule) => JSON.stringify(rule.paths)}
  />
</div>
