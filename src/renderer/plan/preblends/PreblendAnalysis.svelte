<!-- @component A pre-blend's analysis, with a field for each limit. -->
<script lang="ts">
  import { lookUp } from '../../../domain/collections.ts';
  import { typeset } from '../../../domain/language/formats.ts';
  import type { WineOutcome } from '../../../domain/plan/blend.ts';
  import { pointerTo } from '../../../domain/problem/pointer.ts';
  import { PRICE, SIDES, type Analyte } from '../../../domain/problem/schema.ts';
  import DataTable from '../../components/DataTable.svelte';
  import type { Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import LimitField from '../steering/LimitField.svelte';
  import { getWording } from '../wording-context.ts';

  type Row = Pick<Analyte, 'id' | 'unit'>;

  const { index, made }: { index: number; made: WineOutcome | undefined } = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const { result: text, common } = $derived(locale.texts);
  const { problem } = $derived(workbench);
  const rows = $derived<Row[]>([
    ...problem.analytes,
    ...(problem.bases.some(({ price }) => price !== undefined) ? [{ id: PRICE }] : []),
  ]);

  const levelOf = ({ id }: Row): number | undefined => lookUp(made?.analysis, id);

  const columns = $derived.by((): Column<Row>[] => [
    { heading: common.analyte, value: ({ id }) => wording.analyte(id), cell: nameCell },
    { heading: text.obtained, value: levelOf, figure: levelCell, width: '5rem' },
    ...SIDES.map((side) => ({
      heading: locale.texts.steering.fields[side],
      value: ({ id }: Row) => lookUp(problem.preblends[index]?.specs, id)?.[side],
      figure: fieldCell,
      width: '5.5rem',
    })),
  ]);
</script>

{#snippet nameCell({ id, unit }: Row)}
  <div class="truncate">{wording.analyte(id)} <span class="hint">{typeset(unit ?? '')}</span></div>
{/snippet}

{#snippet levelCell(row: Row)}
  {@const level = levelOf(row)}
  <strong class="of-plan">{level === undefined ? '–' : wording.level(row.id)(level)}</strong>
{/snippet}

{#snippet fieldCell({ id }: Row, column: number)}
  {@const side = SIDES[column - (columns.length - SIDES.length)]}
  {#if side}<LimitField path={pointerTo(['preblends', index, 'specs', id, side])} />{/if}
{/snippet}

<DataTable label={text.analyses} {columns} {rows} key="id" />
