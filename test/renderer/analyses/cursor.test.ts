import { expect, it } from 'vitest';
import { cursorAfterKey } from '../../../src/renderer/analyses/cursor.ts';

function after(keys, [row, column]) {
  const key = {
    key: keys.split('+').at(-1),
    shiftKey: keys.includes('Shift'),
    ctrlKey: keys.includes('Ctrl'),
    metaKey: false,
  };
  const position = cursorAfterKey(key, { row, column }, { row: 4, column: 3 });
  return position && [position.row, position.column];
}

it.each([
  ['Enter', [0, 1], [1, 1]],
  ['Shift+Enter', [1, 1], [0, 1]],
  ['ArrowLeft', [1, 0], [1, 0]],
  ['Ctrl+ArrowDown', [1, 1], [3, 1]],
  ['End', [1, 0], [1, 2]],
  ['Ctrl+Home', [2, 2], [0, 0]],
  ['PageDown', [0, 0], [3, 0]],
  ['Tab', [0, 2], [1, 0]],
  ['Shift+Tab', [1, 0], [0, 2]],
  ['Tab', [3, 2], undefined],
  ['Shift+Tab', [0, 0], undefined],
  ['5', [0, 0], undefined],
])('%s from %j leads to %j', (keys, from, to) => {
  expect(after(keys, from)).toEqual(to);
});
