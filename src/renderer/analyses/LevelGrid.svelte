<!--
  @component Vessels by analytes. Only the cells in sight are drawn, so the keyboard belongs to one
  input that lies over the cursor's cell and is never removed by scrolling.
-->
<script lang="ts">
  import { flushSync } from 'svelte';
  import { units } from '../book/units.ts';
  import { locale } from '../locale.svelte.ts';
  import CellInput from './CellInput.svelte';
  import type { GridCell, GridEditor } from './editor.svelte.ts';
  import { inSight } from './layout.ts';
  import LevelCell from './LevelCell.svelte';
  import LineHeading from './LineHeading.svelte';
  import SortHeading from './SortHeading.svelte';

  interface Props {
    editor: GridEditor;
    /** The id of the text that describes the cursor's cell. */
    noteId: string;
    onpaste: (text: string) => void;
  }

  /** Pixels. */
  const ROW_HEIGHT = 30;
  const HEADING_HEIGHT = 60;
  const VESSEL_WIDTH = { plain: 240, withWines: 400 };
  /** Columns are wider only when all of them are in sight. */
  const COLUMN_WIDTH = 100;

  const { editor, noteId, onpaste }: Props = $props();
  const { analyses: text, common } = $derived(locale.texts);
  const { lines, columns, cursor, current } = $derived(editor);
  const hasSeveralWines = $derived(editor.grid.rows.some(({ moments }) => moments.length > 1));
  const vesselWidth = $derived(VESSEL_WIDTH[hasSeveralWines ? 'withWines' : 'plain']);

  let input = $state<{ focus(): void; edit(): void }>();
  let top = $state(0);
  let left = $state(0);
  let height = $state(0);
  let width = $state(0);

  const drawnRows = $derived(
    inSight(lines, { scrolled: top, room: height - HEADING_HEIGHT, size: ROW_HEIGHT }),
  );
  const drawnColumns = $derived(
    inSight(columns, { scrolled: left, room: width - vesselWidth, size: COLUMN_WIDTH }),
  );

  export function focus(): void {
    input?.focus();
  }

  function press(event: MouseEvent, cell: GridCell): void {
    event.preventDefault();
    flushSync(() => editor.pointAt(cell));
    focus();
  }
</script>

<div
  class="table-scroller"
  style:--row-height="{ROW_HEIGHT}px"
  style:--rows={lines.length}
  style:--columns={columns.length}
  style:--heading-height="{HEADING_HEIGHT}px"
  style:--vessel-width="{vesselWidth}px"
  style:--column-width="{COLUMN_WIDTH}px"
  onscroll={({ currentTarget }) => ({ scrollTop: top, scrollLeft: left } = currentTarget)}
  bind:clientHeight={height}
  bind:clientWidth={width}
>
  <div class="canvas">
    {#if current}<CellInput {editor} cell={current} {noteId} {onpaste} bind:this={input} />{/if}
    <table
      role="grid"
      aria-label={text.gridName(editor.grid.date)}
      aria-colcount={columns.length + 1}
      aria-rowcount={lines.length + 1}
    >
      <thead>
        <tr aria-rowindex={1}>
          <SortHeading name={common.vessel} analyteId={null} bind:order={editor.order} />
          {#each columns as analyte (analyte.id)}
            <SortHeading
              name={units.analyteName(analyte)}
              unit={units.analyteUnit(analyte)}
              analyteId={analyte.id}
              bind:order={editor.order}
            />
          {/each}
        </tr>
      </thead>
      <tbody style:padding-top="{(drawnRows[0]?.index ?? 0) * ROW_HEIGHT}px">
        {#each drawnRows as { item: line, index } (`${line.vessel.id} ${line.after}`)}
          {@const isCursorRow = index === cursor.row}
          <tr aria-rowindex={index + 2}>
            <LineHeading
              {line}
              isPointed={isCursorRow}
              follows={lines[index - 1]?.vessel === line.vessel}
            />
            {#each drawnColumns as { item: analyte, index: column } (analyte.id)}
              {@const cell = editor.cellOf(line, analyte)}
              {@const isCursor = isCursorRow && column === cursor.column}
              <td
                role="gridcell"
                tabindex="-1"
                aria-colindex={column + 2}
                style:grid-column={column + 2}
                aria-selected={isCursor}
                onmousedown={(event) => press(event, cell)}
                ondblclick={() => input?.edit()}
              >
                <LevelCell {cell} typing={isCursor && editor.typing} />
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</div>

<style>
  .table-scroller {
    scroll-padding: var(--heading-height) 0 0 var(--vessel-width);
    isolation: isolate;
  }

  .canvas {
    position: relative;
    width: clamp(
      var(--vessel-width) + var(--columns) * var(--column-width),
      100%,
      var(--vessel-width) + var(--columns) * 11rem
    );
    height: calc(var(--heading-height) + var(--rows) * var(--row-height));
  }

  table,
  thead,
  tbody {
    display: block;
  }

  table {
    height: 100%;
  }

  thead {
    z-index: 3;
  }

  tr {
    display: grid;
    grid-template: var(--row-height) / var(--vessel-width) repeat(var(--columns), minmax(0, 1fr));
  }

  thead tr {
    grid-template-rows: var(--heading-height);
  }

  td {
    padding: 0;
    border: var(--border);
    border-width: 0 1px 1px 0;
    cursor: cell;
  }
</style>
