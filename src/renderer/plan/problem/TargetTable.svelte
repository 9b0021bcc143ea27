<script lang="ts">
  import { lookUp } from '../../../domain/collections.ts';
  import { typeset } from '../../../domain/language/formats.ts';
  import { PRICE, type Problem, type Target } from '../../../domain/problem/schema.ts';
  import DataTable from '../../components/DataTable.svelte';
  import { withoutEmpty, type Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import { problemTexts } from '../../messages/problem.ts';
  import { rulesOf, volumeRule } from '../rules.ts';
  import { getWording } from '../wording-context.ts';
  import { describeLimits, type Limits } from '../wording.ts';

  type Wish = Limits & { desired?: number };
  type TargetColumn = Column<Target> & { wishOf?: (target: Target) => Wish | undefined };

  const { problem }: { problem: Problem } = $props();
  const wording = $derived.by(getWording());
  const { language, format } = $derived(locale);
  const text = $derived(problemTexts(language));

  function wishColumn(
    heading: Pick<Column<Target>, 'heading' | 'unit' | 'format'>,
    wishOf: (target: Target) => Wish | undefined,
  ): TargetColumn {
    const value = (target: Target): number | undefined => {
      const wish = wishOf(target);
      return wish?.desired ?? wish?.min ?? wish?.max;
    };
    const inWords = (target: Target): string => {
      const wish = wishOf(target) ?? {};
      const write = heading.format ?? String;
      const desired = wish.desired === undefined ? '' : write(wish.desired);
      return [desired, describeLimits(wish, write, language)].filter(Boolean).join('; ');
    };
    return { ...heading, value, wishOf, cell: wishCell, exported: { value: inWords } };
  }

  function otherLimits(target: Target): string[] {
    const sources = Object.entries(target.sources ?? {});
    return [
      ...sources.filter(([, rule]) => rule.inPlace).map(([tank]) => text.madeIn(tank)),
      ...rulesOf(target, wording).map((rule) =>
        text.labelled(rule.subject, describeLimits(rule, rule.write, language) ?? ''),
      ),
      ...(target.sources
        ? [text.labelled(text.allowedSources, sources.map(([tank]) => tank).join(', ') || '–')]
        : []),
    ];
  }

  const allColumns = $derived.by((): TargetColumn[] => [
    { heading: text.wine, value: (target) => target.id },
    wishColumn({ heading: text.volume, format: wording.volume }, (target) =>
      volumeRule(target, wording),
    ),
    {
      heading: text.rules,
      value: (target) => otherLimits(target)[0],
      cell: limitsCell,
      exported: { value: (target) => otherLimits(target).join('; ') },
    },
    {
      heading: text.importance,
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
      wishColumn(
        { heading: wording.analyte(id), unit: unit && typeset(unit), format: wording.level(id) },
        (target) => lookUp(target.specs, id),
      ),
    ),
  ]);
  const columns: TargetColumn[] = $derived(withoutEmpty(allColumns, problem.targets));
</script>

{#snippet wishCell(target: Target, columnIndex: number)}
  {@const column = columns[columnIndex]}
  {@const wish = column?.wishOf?.(target) ?? {}}
  {@const write = column?.format ?? String}
  {@const limits = describeLimits(wish, write, language)}
  {#if wish.desired === undefined}
    <span class:soft={!limits}>{limits ?? '–'}</span>
  {:else}
    <div>{write(wish.desired)}</div>
    <div class="hint">{limits}</div>
  {/if}
{/snippet}

{#snippet limitsCell(target: Target)}
  <ul>
    {#each otherLimits(target) as limit, index (index)}<li>{limit}</li>{/each}
  </ul>
{/snippet}

<DataTable
  label={text.wines}
  exportName={text.wines}
  {columns}
  rows={problem.targets}
  key={(target: Target) => target.id}
/>

<style>
  ul {
    width: max-content;
    max-width: 22rem;
    font-size: var(--text-small);
    overflow-wrap: anywhere;
    white-space: normal;
  }
</style>
