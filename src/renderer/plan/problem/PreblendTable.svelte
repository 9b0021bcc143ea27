<script lang="ts">
  import { describeLimits } from '../../../domain/language/describe-limits.ts';
  import { rulesOf } from '../../../domain/plan/limits/ranges.ts';
  import type { Preblend, Problem } from '../../../domain/problem/schema.ts';
  import { sourceRule, sourcesOf } from '../../../domain/problem/sources.ts';
  import DataTable from '../../components/DataTable.svelte';
  import { withoutEmpty, type Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import { volumeFigures } from '../columns.ts';
  import { getWording } from '../wording-context.ts';

  const { problem }: { problem: Problem } = $props();
  const wording = $derived.by(getWording());
  const { language } = $derived(locale);
  const { preblends: text, common } = $derived(locale.texts);

  function limitsOf(preblend: Preblend): string[] {
    const specs = Object.entries(preblend.specs).map(([id, range]) => {
      const unit = problem.analytes.find((analyte) => analyte.id === id)?.unit;
      return { ...range, subject: wording.analyte(id), write: wording.level(id, unit) };
    });
    return [...specs, ...rulesOf(problem, preblend, wording)].map((rule) =>
      locale.texts.problem.labelled(rule.subject, describeLimits(rule, rule.write, language) ?? ''),
    );
  }

  const listing = (
    heading: string,
    itemsOf: (preblend: Preblend) => string[],
    separator = ', ',
  ): Column<Preblend> => ({
    heading,
    value: (preblend) => itemsOf(preblend).join(separator) || undefined,
  });

  const columns = $derived.by((): Column<Preblend>[] => [
    { heading: common.preblend, value: ({ id }) => id },
    { heading: common.capacity, ...volumeFigures(wording, ({ capacity }: Preblend) => capacity) },
    listing(text.mayHold, (preblend) => sourcesOf(problem, preblend).map(({ base }) => base.id)),
    listing(locale.texts.problem.rules, limitsOf, '; '),
    listing(text.wines, ({ id }) =>
      problem.targets.filter((target) => sourceRule(target, id)).map((target) => target.id),
    ),
  ]);
</script>

<DataTable
  label={text.preblends}
  exported
  columns={withoutEmpty(columns, problem.preblends)}
  rows={problem.preblends}
  key="id"
/>
