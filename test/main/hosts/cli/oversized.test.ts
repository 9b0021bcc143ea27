import { expect, it } from 'vitest';
import { describeFailure } from '../../../../src/domain/failures/failure.ts';
import { IMPORT_LIMITS } from '../../../../src/domain/import/limits.ts';
import { CALL_LIMITS } from '../../../../src/domain/wire.ts';
import { LAB_STOCK, LARGE_INPUTS } from '../../../support/large-inputs.ts';
import { IS_QUICK } from '../../../support/quick.ts';
import { workbookOf } from '../../../support/workbooks.ts';
import { serve } from './command.ts';

const HEAP_MEGABYTES = 320;

/** Gives `work` an application short of memory, which must still answer after it, its book unchanged. */
async function underCap(work) {
  const { call, post } = await serve({ nodeOptions: [`--max-old-space-size=${HEAP_MEGABYTES}`] });
  const open = (kind, contents) => {
    const file = { name: 'large', bytes: Buffer.from(contents) };
    return kind === 'problem'
      ? call('problem.read', file)
      : call('import.apply', { kind, source: file });
  };
  const refusalOf = async (kind, contents) => {
    const { failure } = await open(kind, contents);
    return failure && describeFailure(failure, 'en');
  };
  expect(await refusalOf('stock', LAB_STOCK)).toBeUndefined();
  const before = await call('cellar.overview');
  await work({ refusalOf, post });
  expect(await call('cellar.overview')).toEqual({ ok: true, value: before.value });
}

it.skipIf(IS_QUICK)('refuses a file just past each limit, and states the limit', () =>
  underCap(async ({ refusalOf }) => {
    for (const { kind, measure, limit, pastLimit } of LARGE_INPUTS) {
      const stated = new RegExp(`^large\\b.* ${limit.toLocaleString('en')}[ ;.]`);
      expect.soft(await refusalOf(kind, pastLimit()), `${kind} ${measure}`).toMatch(stated);
    }
  }),
);

/** A workbook whose directory says that its sheet is far smaller than it is. */
function understated() {
  const bytes = workbookOf(' '.repeat(1e6));
  bytes.writeUInt32LE(100, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

it('refuses files and calls that would grow many times over when read', () =>
  underCap(async ({ refusalOf, post }) => {
    const filled = (piece) => piece.repeat((IMPORT_LIMITS.megabytes * 0.6e6) / piece.length);
    const farCell = '<row><c r="XFD1"><v>1</v></c></row>';
    for (const [kind, contents, cause] of [
      ['stock', `${filled(',')}a`, 'characters in a row'],
      ['stock', `${filled('\r')}a`, '250,000 rows'],
      ['stock', filled(', ""'), 'characters in a row'],
      ['stock', understated(), 'damaged'],
      ['stock', workbookOf(farCell.repeat(10_000)), '500 columns'],
      ['stock', workbookOf('<a>'.repeat(1e6)), 'levels of nesting'],
      ['problem', '['.repeat(1e6), '16 levels deep'],
      ['problem', `{}${filled(' ')}!`, 'a run of spaces'],
      ['problem', `"${filled('\\n')}"`, 'a text or'],
    ]) {
      expect.soft(await refusalOf(kind, contents)).toContain(cause);
    }
    for (const call of ['['.repeat(CALL_LIMITS.depth + 1), `[${'{},'.repeat(5e6)}0]`]) {
      expect((await post(call)).failure).toEqual({ code: 'call.tooLarge' });
    }
  }));
