<!-- @component The cursor. As in a spreadsheet, typing replaces a cell and F2 edits it. -->
<script lang="ts">
  import { flushSync } from 'svelte';
  import { cursorAfterKey } from './cursor.ts';
  import type { GridCell, GridEditor } from './editor.svelte.ts';
  import { cellNameOf } from './naming.ts';

  interface Props {
    editor: GridEditor;
    cell: GridCell;
    noteId: string;
    onpaste: (text: string) => void;
  }

  const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End'];

  const { editor, cell, noteId, onpaste }: Props = $props();
  const value = $derived(cell.typed ?? editor.write(cell.saved, cell.analyte));

  let input = $state<HTMLInputElement>();
  /** The caret is in the text, and has the left and right keys. */
  let editing = $state(false);

  export function focus(): void {
    editing = false;
    flushSync();
    input?.focus({ preventScroll: true });
    input?.select();
    input?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  export function edit(): void {
    editing = true;
    input?.setSelectionRange(value.length, value.length);
  }

  // Whatever else changes the text, such as a save, the next key must still replace all of it.
  $effect(() => {
    const { length } = value;
    if (!editor.typing && !editing && document.activeElement === input)
      input.setSelectionRange(0, length);
  });

  function escape(): void {
    if (!editor.typing && !editing) return document.querySelector<HTMLElement>('main h1')?.focus();
    if (editor.typing) editor.undo();
    focus();
  }

  function move(event: KeyboardEvent): boolean {
    if (editing && CARET_KEYS.includes(event.key)) return false;
    const size = { row: editor.lines.length, column: editor.columns.length };
    const cursor = cursorAfterKey(event, editor.cursor, size);
    const next = cursor && editor.cellAt(cursor);
    if (!next) return false;
    editor.pointAt(next);
    focus();
    return true;
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.isComposing || event.altKey) return;
    if (event.key === 'F2') edit();
    else if (event.key === 'Escape') escape();
    else if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'z' && !event.shiftKey)
      editor.undo();
    else if (!move(event)) return;
    event.preventDefault();
  }

  function paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if ((editing || editor.typing) && !/[\t\n]/.test(pasted)) return;
    event.preventDefault();
    editing = false;
    onpaste(pasted);
  }

  /** A look at another window, such as the lab's report, does not end the typing. */
  function leave(): void {
    if (document.activeElement !== input) editing = editor.typing = false;
  }
</script>

<input
  style:--row={editor.cursor.row}
  style:--column={editor.cursor.column}
  class:open={editing || editor.typing}
  aria-label={cellNameOf(cell.line, cell.analyte)}
  aria-describedby={noteId}
  aria-invalid={cell.fault !== undefined && !editor.typing}
  autocomplete="off"
  spellcheck="false"
  {value}
  oninput={({ currentTarget }) => editor.type(currentTarget.value)}
  onkeydown={handleKey}
  onpaste={paste}
  onblur={leave}
  bind:this={input}
/>

<style>
  input {
    --width: calc((100% - var(--vessel-width)) / var(--columns));
    position: absolute;
    top: calc(var(--heading-height) + var(--row) * var(--row-height));
    left: calc(var(--vessel-width) + var(--column) * var(--width));
    z-index: 1;
    width: var(--width);
    height: var(--row-height);
    padding: 0 calc(var(--space-2) - 1px) 1px;
    border: 2px solid var(--line-strong);
    outline: none;
    background: none;
    font-variant-numeric: tabular-nums;
    font-weight: var(--weight-bold);
    text-align: right;
  }

  input:focus {
    border-color: var(--accent);
  }

  .open {
    background: var(--surface);
  }

  /* At rest it is only a frame, through which the cell is seen and clicked. */
  input:not(.open),
  input:not(.open)::selection {
    background: none;
    color: transparent;
    pointer-events: none;
  }
</style>
