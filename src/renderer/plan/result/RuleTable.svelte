<!-- @component A blend's limits that are not on a level or a tank, with a field for each number. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { WineOutcome } from '../../../domain/plan/blend.ts';
  import type { LimitRange } from '../../../domain/plan/limits/ranges.ts';
  import DataTable from '../../components/DataTable.svelte';
  import type { Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import LimitReached from '../profile/LimitReached.svelte';
  import { getWorkbench } from '../state/context.ts';
  import LimitField from '../steering/LimitField.svelte';
  import SourceTag from '../steering/SourceTag.svelte';

  interface Props {
    list?: 'targets' | 'preblends';
    /** The blend's, in that list of the problem. */
    index: number;
    label: string;
    rows: readonly LimitRange[];
    wine: WineOutcome | undefined;
    /** Drawn at the end of a rule's name. */
    action?: Snippet<[LimitRange]>;
  }

  const FIELDS = {
    targets: ['min', 'desired', 'max', 'weight'],
    preblends: ['min', 'max'],
  } as const;
  type Field = keyof LimitRange['paths'];

  const { list = 'targets', index, label, rows, wine, action }: Props = $props();
  const fields = $derived(FIELDS[list]);
  const workbench = getWorkbench();
  const { result: text, common } = $derived(locale.texts);

  function limitOf(rule: LimitRange, field: Field): number | undefined {
    const path = rule.paths[field];
    return path === undefined ? undefined : (workbench.settingAt(path).value ?? undefined);
  }

  const isOfLabel = ({ paths: { min } }: LimitRange): boolean =>
    min !== undefined && workbench.sourceAt(min) === 'label';

  const obtained = (rule: LimitRange): number | undefined =>
    wine && wine.volume > 0 ? rule.valueIn(wine) : undefined;

  const inWords = (rule: LimitRange, value: number | undefined): string | undefined =>
    value === undefined ? undefined : rule.write(value);

  const columns = $derived.by((): Column<LimitRange>[] => [
    { heading: common.limit, value: (rule) => rule.subject, cell: subjectCell },
    {
      heading: text.obtained,
      value: obtained,
      figure: valueCell,
      exported: { value: (rule) => inWords(rule, obtained(rule)) },
      width: '6.75rem',
    },
    ...fields.map((field) => ({
      heading: locale.texts.steering.fields[field],
      value: (rule: LimitRange) => limitOf(rule, field),
      figure: fieldCell,
      exported:
        field === 'weight'
          ? undefined
          : { value: (rule: LimitRange) => inWords(rule, limitOf(rule, field)) },
      width: field === 'weight' ? '3.125rem' : '5.5rem',
    })),
  ]);
</script>

{#snippet subjectCell(rule: LimitRange)}
  <div class="row" style:--control-height="1.125rem">
    <span class="truncate" title={rule.subject}>{rule.subject}</span>
    {#if isOfLabel(rule)}<SourceTag source="label" />{/if}
    {@render action?.(rule)}
  </div>
{/snippet}

{#snippet valueCell(rule: LimitRange)}
  {@const value = obtained(rule)}
  <span class="of-plan">
    <LimitReached {value} min={limitOf(rule, 'min')} max={limitOf(rule, 'max')} />
    <strong>{inWords(rule, value) ?? '–'}</strong>
  </span>
{/snippet}

{#snippet fieldCell(rule: LimitRange, column: number)}
  {@const field = fields[column - (columns.length - fields.length)]}
  {@const path = field && rule.paths[field]}
  {#if path}<LimitField {path} />{/if}
{/snippet}

<div style:--cell-unit="inline">
  <DataTable
    {label}
    exported="{label} {workbench.problem[list][index]?.id}"
    {columns}
    {rows}
    key={(rule: LimitRange) => rule.limit.path}
  />
</div>
