<script lang="ts">
  import { typeset } from '../../../domain/language/formats.ts';
  import { PRICE, type Base, type Problem } from '../../../domain/problem/schema.ts';
  import { levelIn } from '../../../domain/problem/sources.ts';
  import DataTable from '../../components/DataTable.svelte';
  import { withoutEmpty, type Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import { volumeFigures } from '../columns.ts';
  import { getWording } from '../wording-context.ts';
  import { describeComposition } from '../wording.ts';

  const { problem }: { problem: Problem } = $props();
  const wording = $derived.by(getWording());
  const { language } = $derived(locale);
  const { problem: text, common } = $derived(locale.texts);

  const columns = $derived.by((): Column<Base>[] => [
    { heading: common.tank, value: (base) => base.id },
    { heading: common.lot, value: (base) => wording.lotIn(base.id) },
    {
      heading: common.composition,
      value: (base) => describeComposition(base.composition, language),
    },
    { heading: common.volume, ...volumeFigures(wording, (base: Base) => base.volume) },
    { heading: text.heel, ...volumeFigures(wording, (base: Base) => base.heel || undefined) },
    { heading: text.minUse, ...volumeFigures(wording, (base: Base) => base.minUse || undefined) },
    ...[{ id: PRICE, unit: undefined }, ...problem.analytes].map(({ id, unit }) => ({
      heading: wording.analyte(id),
      unit: unit && typeset(unit),
      value: (base: Base) => levelIn(base, id),
      format: wording.level(id),
      exported: { value: (base: Base) => wording.figure(id, levelIn(base, id)) },
    })),
  ]);
</script>

<DataTable
  label={text.tanks}
  exported
  columns={withoutEmpty(columns, problem.bases)}
  rows={problem.bases}
  key="id"
/>
