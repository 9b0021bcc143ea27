import { expect, test } from 'vitest';
import { describeProof } from '../../../src/domain/plan/proof.ts';
import { problemOf } from '../../support/plans.ts';

function verdict(goal, [status, objective, bound], wine = {}, language = 'en') {
  const targets = [{ id: 'W', volume: { min: 1, max: 1 }, ...wine }];
  const problem = problemOf({ objective: goal, bases: [], targets });
  const plan = { status, objective, bound, seconds: 0, nodes: 0, transfers: [] };
  return describeProof(problem, plan, language);
}

test.each([
  [['optimal', 0.05, 0.05], 'Best possible (proved)', 'Le meilleur possible (prouvé)'],
  [['feasible', 0.10201, 0.1], 'Within 2.1% of the best', 'À 2,1\u00a0% au plus du meilleur'],
  [['feasible', 0.09, 0.1], 'Within 0% of the best', 'À 0\u00a0% au plus'],
  [['feasible', 0.2, 0.1], 'a better plan may exist', 'existe peut-être'],
  [['feasible', 0.2, 0], 'a better plan may exist', 'existe peut-être'],
  [['feasible', 0.2, null], 'a better plan may exist', 'existe peut-être'],
  [['infeasible', null, null], 'No blend can meet these limits (proved)', 'Aucun assemblage'],
  [['unknown', null, 0.1], 'No plan was found', 'Aucun plan'],
  [['unknown', 0.2, 0.1], 'No plan was found', 'Aucun plan'],
])('the headline of %j is "%s"', (result, english, french) => {
  expect(verdict('profile', result).headline).toContain(english);
  expect(verdict('profile', result, {}, 'fr').headline).toContain(french);
});

test.each([
  ['profile', ['optimal', 0, 0], {}, 'Every wine matches its profile'],
  ['profile', ['optimal', 0, 0], { importance: 0 }, 'whose importance is above 0'],
  ['profile', ['optimal', 2e-5, 0], {}, '0.01% off on average.'],
  ['profile', ['optimal', 0.04, 0.04], { importance: 2 }, 'weighted by its importance'],
  ['profile', ['feasible', 0.04, 0.03999], {}, 'No plan can bring it under 3.99%.'],
  ['cost', ['optimal', 1234.5, 1234.5], {}, 'The wines cost 1,234.50 in all.'],
  ['cost', ['optimal', 20, 20], { salePrice: 1 }, 'cost 20.00 more than they sell for'],
  ['cost', ['optimal', -20, -20], { salePrice: 1 }, 'sell for 20.00 more than they cost'],
  ['cost', ['feasible', -90, -100.001], { salePrice: 1 }, 'gain more than 10.01 on this one'],
])('under %s, the detail of %j for %j says "%s"', (goal, result, wine, words) => {
  const { detail } = verdict(goal, result, wine);
  expect(detail).toContain(words);
  expect(verdict(goal, result, wine, 'fr').detail).not.toContain(words);
});
