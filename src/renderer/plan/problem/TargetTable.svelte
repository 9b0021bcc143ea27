<script lang="ts">
  import { lookUp } from '../../../domain/collections.ts';
  import { describeLimits, type Limits } from '../../../domain/language/describe-limits.ts';
  import { typeset } from '../../../domain/language/formats.ts';
  import { rulesOf } from '../../../domain/plan/limits/ranges.ts';
  import { PRICE, type Problem, type Target } from '../../../domain/problem/schema.ts';
  import DataTable from '../../components/DataTable.svelte';
  import { withoutEmpty, type Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import { getWording } from '../wording-context.ts';

  type Asked = Limits & { desired?: number };
  type TargetColumn = Column<Target> & { askedOf?: (target: Target) => Asked | undefined };

  const { problem }: { problem: Problem } = $props();
  const wording = $derived.by(getWording());
  const { language, format } = $derived(locale);
  const { problem: text, common } = $derived(locale.texts);

  function askedColumn(
    heading: Pick<Column<Target>, 'heading' | 'unit' | 'format'>,
    askedOf: (target: Target) => Asked | undefined,
  ): TargetColumn {
    const value = (target: Target): number | undefined => {
      const asked = askedOf(target);
      return asked?.desired ?? asked?.min ?? asked?.max;
    };
    const inWords = (target: Target): string => {
      const asked = askedOf(target) ?? {};
      const write = heading.format ?? String;
      const desired = asked.desired === undefined ? '' : write(asked.desired);
      return [desired, describeLimits(asked, write, language)].filter(Boolean).join('; ');
    };
    return { ...heading, value, askedOf, cell: askedCell, exported: { value: inWords } };
  }

  function otherLimits(target: Target): string[] {
    const sources = Object.entries(target.sources ?? {});
    return [
      ...sources.filter(([, rule]) => rule.inPlace).map(([tank]) => text.madeIn(tank)),
      ...rulesOf(problem, target, wording).map((rule) =>
        text.labelled(rule.subject, describeLimits(rule, rule.write, language) ?? ''),
      ),
      ...(target.sources
        ? [text.labelled(text.allowedSources, sources.map(([tank]) => tank).join(', ') || '–')]
        : []),
    ];
  }

  const allColumns = $derived.by((): TargetColumn[] => [
    { heading: common.wine, value: (target) => target.id },
    askedColumn({ heading: common.volume, format: wording.volume }, ({ volume }) => ({
      ...volume,
      min: volume.min || undefined,
    })),
    {
      heading: text.rules,
      value: (target) => otherLimits(target)[0],
      cell: limitsCell,
      exported: { value: (target) => otherLimits(target).join('; ') },
    },
    {
      heading: common.importance,
      value: ({ importance }) =>
        problem.targets.some((other) => other.importance !== importance) ? importance : undefined,
      format: (importance) => format.number(importance),
    },
    {
      heading: text.salePrice(wording.volumeUnit),
      value: (target) => target.salePrice || undefined,
      format: wording.price,
      exported: { value: (target) => wording.figure(PRICE, target.salePrice || undefined) },
    },
    ...[{ id: PRICE, unit: undefined }, ...problem.analytes].map(({ id, unit }) =>
      askedColumn(
        { heading: wording.analyte(id), unit: unit && typeset(unit), format: wording.level(id) },
        (target) => lookUp(target.specs, id),
      ),
    ),
  ]);
  const columns: TargetColumn[] = $derived(withoutEmpty(allColumns, problem.targets));
</script>

{#snippet askedCell(target: Target, columnIndex: number)}
  {@const column = columns[columnIndex]}
  {@const asked = column?.askedOf?.(target) ?? {}}
  {@const write = column?.format ?? String}
  {@const limits = describeLimits(asked, write, language)}
  {#if asked.desired === undefined}
    <span class:soft={!limits}>{limits ?? '–'}</span>
  {:else}
    <div>{write(asked.desired)}</div>
    <div class="hint">{limits}</div>
  {/if}
{/snippet}

{#snippet limitsCell(target: Target)}
  <ul>
    {#each otherLimits(target) as limit, index (index)}<li>{limit}</li>{/each}
  </ul>
{/snippet}

<DataTable label={text.wines} exported {columns} rows={problem.targets} key="id" />

<style>
  ul {
    width: max-content;
    max-width: 22rem;
    font-size: var(--text-small);
    overflow-wrap: anywhere;
    white-space: normal;
  }
</style>
