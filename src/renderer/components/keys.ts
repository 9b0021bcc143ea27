/** The item that an arrow key, Home or End moves to in a list; `undefined` for any other key. */
export function indexAfterKey(
  key: string,
  index: number,
  count: number,
  direction: 'horizontal' | 'vertical',
): number | undefined {
  switch (key) {
    case direction === 'vertical' ? 'ArrowUp' : 'ArrowLeft':
      return Math.max(index - 1, 0);
    case direction === 'vertical' ? 'ArrowDown' : 'ArrowRight':
      return Math.min(index + 1, count - 1);
    case 'Home':
      return 0;
    case 'End':
      return count - 1;
    default:
      return undefined;
  }
}

/** The item above or below in a list that wraps into rows; `undefined` for any other key. */
export function indexAfterRowKey(
  key: string,
  index: number,
  count: number,
  columns: number,
): number | undefined {
  if (key === 'ArrowUp') return index < columns ? index : index - columns;
  return key === 'ArrowDown' ? Math.min(index + columns, count - 1) : undefined;
}
