/** Counted from 0. As a size, the numbers of rows and columns. */
export interface GridCursor {
  readonly row: number;
  readonly column: number;
}

type Key = Pick<KeyboardEvent, 'key' | 'shiftKey' | 'ctrlKey' | 'metaKey'>;

const PAGE_ROWS = 15;

/** Where a key leads, as in a spreadsheet. Tab past either end of the grid leads nowhere. */
export function cursorAfterKey(
  key: Key,
  from: GridCursor,
  size: GridCursor,
): GridCursor | undefined {
  if (key.key === 'Tab') {
    const next = from.row * size.column + from.column + (key.shiftKey ? -1 : 1);
    if (next < 0 || next >= size.row * size.column) return undefined;
    return { row: Math.floor(next / size.column), column: next % size.column };
  }
  const step = stepOf(key);
  if (!step) return undefined;
  const within = (index: number, count: number): number => Math.max(0, Math.min(index, count - 1));
  return {
    row: within(from.row + step[0], size.row),
    column: within(from.column + step[1], size.column),
  };
}

function stepOf(pressed: Key): [rows: number, columns: number] | undefined {
  const { key, shiftKey, ctrlKey, metaKey } = pressed;
  const toEdge = ctrlKey || metaKey;
  const stride = toEdge ? Infinity : 1;
  const steps: Partial<Record<string, [number, number]>> = {
    ArrowUp: [-stride, 0],
    ArrowDown: [stride, 0],
    ArrowLeft: [0, -stride],
    ArrowRight: [0, stride],
    Enter: [shiftKey ? -1 : 1, 0],
    PageUp: [-PAGE_ROWS, 0],
    PageDown: [PAGE_ROWS, 0],
    Home: [toEdge ? -Infinity : 0, -Infinity],
    End: [toEdge ? Infinity : 0, Infinity],
  };
  return steps[key];
}
