import { expect, test } from 'vitest';
import { SourceEdits } from '../../../src/domain/scenario/source-edits.ts';
import { cellar, steer } from './steer.ts';

/** Makes each edit of the first wine's draw on T1 in turn. */
function after(edits, ordered = {}) {
  const targets = [{ id: 'A', volume: { min: 1000, max: 2000 }, sources: { T1: ordered, T2: {} } }];
  const bench = steer(cellar({ targets }));
  const rule = () => bench.adjusted.problem.targets[0].sources.T1;
  const objections = edits.map((edit) =>
    bench.edit(edit(new SourceEdits(bench.adjusted, '/targets/0/sources/T1'), rule())),
  );
  return { rule: rule(), adjustments: bench.adjustments, objection: objections.find(Boolean) };
}

const pin = (edits) => edits.pin(300);
const unpin = (edits) => edits.unpin();
const exclude = (edits) => edits.exclude();

test("unpinning takes the user's pin back, or else lifts the problem's", () => {
  expect(after([pin]).rule).toEqual({ minVolume: 300, maxVolume: 300 });
  expect(after([pin, unpin], { maxVolume: 500 }).rule).toEqual({ maxVolume: 500 });
  expect(after([unpin], { minVolume: 200, maxVolume: 200 }).rule).toEqual({});
});

test("excluding overrides the user's own minimum, and never the problem's", () => {
  expect(after([pin, exclude]).rule).toEqual({ maxVolume: 0 });
  expect(after([exclude], { minVolume: 200 }).objection).toMatchObject({ code: 'crossed' });
});

test("admitting or forcing an excluded tank brings back the problem's maximum", () => {
  const admit = (edits, rule) => edits.admit(rule);
  const force = (edits, rule) => edits.force(rule);
  expect(after([exclude, admit], { maxVolume: 500 }).adjustments).toEqual([]);
  expect(after([exclude, force], { maxVolume: 500 }).rule).toEqual({
    minVolume: 100,
    maxVolume: 500,
  });
});
