import { expect, test } from 'vitest';
import { guardsOf, withMargin } from '../../../src/domain/plan/limits/margin.ts';
import { checkedOutcome } from '../../../src/domain/plan/outcome.ts';
import { adjust } from '../../../src/domain/scenario/adjust.ts';
import { UNSTEERED } from '../../../src/domain/scenario/steering.ts';
import { checkGuards } from '../../../src/domain/tasting/guards.ts';
import { judgeVariants } from '../../../src/domain/tasting/judged.ts';
import { variantFor, withVariant } from '../../../src/domain/tasting/variants.ts';
import { transfersOf } from '../../support/plans.ts';
import { cellar } from '../scenario/steer.ts';

const { problem } = cellar({
  objective: 'cost',
  analytes: [{ id: 'alcohol', tolerance: 0.01 }],
  bases: [
    { id: 'T1', volume: 3000, price: 2, analysis: { alcohol: 12 } },
    { id: 'T2', volume: 3000, price: 1, analysis: { alcohol: 14 } },
  ],
});
const adjusted = adjust({ problem }, []);
/** A takes this much of the cheap T2, which is too strong past 500 L. */
const making = (litres) =>
  transfersOf(['T1', 'A', 1000 - litres], ['T2', 'A', litres], ['T2', 'B', 1000]);
const best = checkedOutcome(problem, making(500));

function notebookOf(...candidates) {
  return candidates.reduce(
    (notebook, candidate) =>
      withVariant(
        notebook,
        variantFor(adjusted.planning, notebook, { origin: 'trial', ...candidate }),
      ),
    UNSTEERED.notebook,
  );
}

test('variants are checked again, and measured against the best plan', () => {
  const notebook = notebookOf({ transfers: making(300) }, { transfers: making(700) });
  const shown = { transfers: making(500) };
  expect(judgeVariants(adjusted, notebook, null, { best, shown })).toMatchObject([
    { letter: 'A', shortfall: expect.closeTo(200), isKept: true, isBest: false },
    { letter: 'B', shortfall: undefined, assessment: { accepted: false } },
    { letter: 'C', shortfall: 0, isKept: false, isBest: true, isOnScreen: true },
  ]);
});

test('a variant that was made for one wine is not listed for another', () => {
  const notebook = notebookOf({ transfers: making(300), wine: 'A' });
  const listed = (wine) => judgeVariants(adjusted, notebook, wine, { best }).length;
  expect([listed('A'), listed('B'), listed(null)]).toEqual([1, 0, 1]);
});

test('a level on its limit is at risk under a margin, and one well inside is safe', () => {
  const check = (transfers) => checkGuards(withMargin(problem, 1), guardsOf(problem, 1), transfers);
  expect(check(making(500))).toMatchObject([{ blend: 'A', obtained: 13, state: 'atRisk' }]);
  expect(check(making(250))).toMatchObject([{ obtained: 12.5, state: 'safe' }]);
  expect(check([])).toMatchObject([{ obtained: undefined, state: undefined }]);
});
