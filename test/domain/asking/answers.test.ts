import { expect, it } from 'vitest';
import { gainsOver } from '../../../src/domain/asking/gains.ts';
import { tightenableLimits } from '../../../src/domain/asking/reach.ts';
import { pointsOf } from '../../../src/domain/asking/trade-off.ts';
import { assess } from '../../../src/domain/plan/assess.ts';
import { limitAt } from '../../../src/domain/plan/limits/limit.ts';
import { freePart } from '../../../src/renderer/plan/asking/reach/free-part.ts';
import { bestPlan, hoseLoss } from '../../support/hosts.ts';
import { everyLimit } from './cellar.ts';

const drawing = (cheap: number) => [
  { from: 'T1', to: 'W1', volume: cheap },
  { from: 'T2', to: 'W1', volume: 1000 - cheap },
];

it('counts a gain by the checker, and drops a plan that the easing does not let through', () => {
  const easing = { path: '/bases/0/volume', value: 500, relaxTo: 600, objective: 0 };
  const gains = gainsOver(hoseLoss, assess(hoseLoss, bestPlan.transfers), [
    { ...easing, transfers: drawing(570) },
    { ...easing, transfers: drawing(590) },
    { ...easing, transfers: drawing(400) },
  ]);
  const shift = { before: expect.closeTo(2100), after: expect.closeTo(1900) };
  expect(gains).toMatchObject([{ whole: shift, wines: [{ id: 'W1', ...shift }] }]);
});

it('puts on the curve only plans that the checker accepts', () => {
  const claims = [470, 590].map((cheap) => ({
    error: 0,
    cost: 1,
    proved: true,
    transfers: drawing(cheap),
  }));
  expect(pointsOf(hoseLoss, claims)).toMatchObject([
    { cost: expect.closeTo(2100), volume: 1000, costPerLitre: expect.closeTo(2.1) },
  ]);
});

it('measures the free part of the way to the tightest value, on either side', () => {
  const part = (side: string, sameError: number, feasible: number) =>
    freePart(limitAt(everyLimit, `/targets/0/volume/${side}`), {
      sameError: { value: sameError, proved: true },
      feasible: { value: feasible, proved: true },
    });
  expect([part('min', 1050, 1200), part('max', 1050, 1000)]).toEqual([0.25, 0.75]);
  expect([part('min', 1000, 1000), part('max', 1300, 1300)]).toEqual([undefined, undefined]);
});

it('lists both sides of an analyte, and no tank that is already shut out', () => {
  const paths = (blend?: string) => tightenableLimits(everyLimit, blend).map(({ path }) => path);
  expect(paths('Mix')).toEqual(
    ['specs/ester/max', 'capacity', 'specs/ester/min'].map((end) => `/preblends/0/${end}`),
  );
  expect(paths('Rosé')).toContain('/targets/0/sources/T1/maxVolume');
  expect(paths('Rosé')).not.toContain('/targets/0/sources/T2/maxVolume');
  expect(paths()).toEqual([
    '/minTransfer',
    '/bases/0/minUse',
    '/bases/0/heel',
    '/bases/0/volume',
    '/bases/1/volume',
  ]);
});
