import { expect, it } from 'vitest';
import { readColours } from '../../../src/domain/import/cells/colour.ts';
import { readComposition } from '../../../src/domain/import/cells/composition.ts';
import { readDate } from '../../../src/domain/import/cells/date.ts';
import { readHeading } from '../../../src/domain/import/cells/heading.ts';
import { readNumber } from '../../../src/domain/import/cells/number.ts';
import { marginIn, rangeIn, withBoundSign } from '../../../src/domain/import/cells/range.ts';
import { visibleText } from '../../../src/domain/import/cells/text.ts';
import { readClipboard } from '../../../src/domain/import/pasted/clipboard.ts';

// At this length, a pattern that backtracks over the whole text would seem to hang.
const LENGTH = 400_000;

it.each(['1', '1 ', '[', '"', ' ', '\n', '\u0301\u0316'])(
  'a long run of %j is no value',
  (piece) => {
    const written = `x${piece.repeat(LENGTH / piece.length)}!x`;
    const text = visibleText(written);
    expect([readNumber(text).kind, readDate(text).kind]).toEqual(['invalid', 'invalid']);
    expect(readColours(text)).toEqual([]);
    expect(readHeading(text)[0].name).toMatch(/^x.{0,249}$/s);
    expect(['parts', 'no-shares', 'invalid']).toContain(readComposition(text, 'variety').kind);
    expect([rangeIn(text), marginIn(text), withBoundSign(text)]).toEqual([
      undefined,
      undefined,
      text,
    ]);
    expect(readClipboard(written)).not.toHaveLength(0);
  },
);
