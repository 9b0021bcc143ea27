import { expect, it } from 'vitest';
import { hashOf, routeOf } from '../../src/renderer/navigation/route.ts';

it.each([undefined, 'tanks', 'Cuve 1/2 #Œ 100%'])(
  'carries the parameter %s through the address',
  (parameter) => {
    expect(routeOf(hashOf({ screen: 'plan', parameter }))).toEqual({ screen: 'plan', parameter });
  },
);

it('reads an empty or mistyped address without failing', () => {
  expect(routeOf('')).toEqual({ screen: '' });
  expect(routeOf('#/plan/%E0%')).toEqual({ screen: 'plan' });
});
