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
