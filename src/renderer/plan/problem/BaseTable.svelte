<script lang="ts">
  import { type Base, PRICE, type Problem } from '../../../domain/problem/schema.ts';
  import { levelIn } from '../../../domain/problem/sources.ts';
  import DataTable from '../../components/DataTable.svelte';
  import { type Column, withoutEmpty } from '../../components/table.ts';
  import { problemTexts } from '../../messages/problem.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import { analyteName, describeComposition, levelWriter } from '../wording.ts';

  const { problem }: { problem: Problem } = $props();
  const { language, format } = $derived(locale);
  const text = $derived(problemTexts(language));
  const inLitres = { format: (volume: number) => format.litres(volume), exported: { unit: 'L' } };

  const columns = $derived.by((): Column<Base>[] => [
    { heading: text.tank, value: (base) => base.id },
    { heading: text.composition, value: (base) => describeComposition(base.composition, language) },
    { heading: text.volume, value: (base) => base.volume, ...inLitres },
    { heading: text.heel, value: (base) => base.heel || undefined, ...inLitres },
    { heading: text.minUse, value: (base) => base.minUse || undefined, ...inLitres },
    ...[{ id: PRICE, unit: undefined }, ...problem.analytes].map(({ id, unit }) => ({
      heading: analyteName(id, language),
      unit,
      value: (base: Base) => levelIn(base, id),
      format: levelWriter(id, language),
    })),
  ]);
</script>

<DataTable
  label={text.tanks}
  exportName={text.tanks}
  columns={withoutEmpty(columns, problem.bases)}
  rows={problem.bases}
  key={(base: Base) => base.id}
/>
