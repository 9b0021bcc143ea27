import { expect, it } from 'vitest';
import { readPaste } from '../../../src/renderer/analyses/paste.ts';

it.each([
  ['one value', '12.5\r\n', [['12.5']]],
  ['a column with a gap', '\n1,5\n\n<0,05\n', [[undefined], ['1,5'], [undefined], ['<0,05']]],
  [
    'cells with no value',
    'n/a\t3.2\nND\t-',
    [
      [undefined, '3.2'],
      ['ND', undefined],
    ],
  ],
  [
    'a stray word',
    'lost\t3.2\n12\t3.3',
    [
      ['lost', '3.2'],
      ['12', '3.3'],
    ],
  ],
  ['a number that its neighbour settles', '1,048\t3.2', [['1048', '3.2']]],
  ['a number that nothing settles', '1,048\t3', [['1,048', '3']]],
  ['a number between both marks', '1,048\t3.2\t3,2', [['1,048', '3.2', '3,2']]],
])('takes %s for a block', (_, text, block) => {
  expect(readPaste(text)).toEqual({ kind: 'block', block });
});

it.each([
  ['headings', 'Tank\tAlcohol\nT1\t12.5'],
  ['headings that start with a digit', '\t3MH\t4MMP\nT1\t900\t4'],
  ['a title', 'Morning results\t\n\t\nCuve\tTAV\nC1\t12,5'],
  ['semicolons', 'Cuve;TAV\nC1;12,5'],
])('takes a text with %s for a table', (_, text) => {
  expect(readPaste(text)).toEqual({ kind: 'table' });
});
