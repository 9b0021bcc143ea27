import { expect, it } from 'vitest';
import { planReport } from '../../../../src/main/hosts/cli/plan-report.ts';
import { solved, workedCase } from '../../../support/solving.ts';

it('gives a pre-blend’s recipe and analysis before the wines, and omits one that is unused', async () => {
  const problem = workedCase('preblend-beats-pump');
  const plan = await solved(problem);
  const spare = { ...problem.preblends[0], id: 'Spare' };
  const report = planReport({ ...problem, preblends: [...problem.preblends, spare] }, plan, 'en');
  expect(report.join('\n')).toMatch(/P1 \(pre-blend, mixed first\).*T2.*oak.*W1:.*P1/s);
  expect(report.join()).not.toContain('Spare');
});
