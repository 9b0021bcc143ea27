import { describe, expect, test } from 'vitest';
import { assess } from '../../src/domain/plan/assess.ts';
import { parseProblem } from '../../src/domain/problem/parse.ts';
import { listExamples, openExample } from '../../src/main/examples.ts';
import { solved } from '../support/solving.ts';

describe.each(listExamples())('the example $id', ({ id }) => {
  const english = openExample(id, 'en');
  const french = openExample(id, 'fr');

  test('says that it is fictional', () => {
    expect(english.name).toContain('fictional');
    expect(french.name).toContain('fictif');
  });

  test('is a valid problem in French too, where alcohol keeps its id', () => {
    expect(parseProblem(french, id)).toEqual(french);
    const analytes = french.analytes.map((analyte) => analyte.id);
    expect(analytes).toEqual(expect.arrayContaining(['alcohol', 'acidité totale']));
  });

  test('has a proved plan of real blends, the same in both languages', async () => {
    const plan = await solved(english);
    const { accepted, objective, wines } = assess(french, plan.transfers);
    expect([plan.status, accepted]).toEqual(['optimal', true]);
    expect(objective).toBeCloseTo(plan.objective, 9);
    expect(objective).toBeGreaterThan(0.01);
    for (const { recipe } of wines) expect(recipe.length).toBeGreaterThan(2);
  });
});
