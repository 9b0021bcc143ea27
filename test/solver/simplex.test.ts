import { describe, expect, it } from 'vitest';
import { simplexEngine } from '../../src/solver/lp/simplex/dual-simplex.ts';
import { RingBuffer } from '../../src/solver/lp/simplex/ring-buffer.ts';
import { tieredEngine } from '../../src/solver/lp/tiered.ts';
import { copyOf, costAt } from '../../src/solver/program/program.ts';
import { provesInfeasible, safeLowerBound } from '../../src/solver/search/safe-bound.ts';
import { randomFrom } from '../support/problems.ts';
import { highs, seeds } from '../support/solving.ts';

const never = () => false;

/** Whole coefficients and many costs of 0 make for the ties on which a simplex method can stall. */
function randomLp(random, size = random.whole(2, 24)) {
  const number = random.pick([() => random.whole(-2, 2), () => random.between(-1, 1)]);
  const inside = seeds(size).map(() => random.pick([0, 1, random.between(0, 1)]));
  const rowOn = (variables) => {
    const values = variables.map(number);
    const level = values.reduce((total, value, at) => total + value * inside[variables[at]], 0);
    const room = () => random.pick([0, random.between(0, 1), Infinity]);
    return { variables, values, lower: level - room(), upper: level + room() };
  };
  const rows = seeds(random.whole(1, 2 * size)).map((row) =>
    rowOn(seeds(size).filter((column) => column === row % size || random.chance(0.3))),
  );
  const cost = Float64Array.from(inside, () => (random.chance(0.4) ? 0 : number()));
  const box = { lower: new Float64Array(size), upper: new Float64Array(size).fill(1) };
  return { cost, rows, box, rowOn };
}

function answerOf(engine, { cost, rows }, box) {
  const model = engine.load({ cost, rows });
  model.restrict(box);
  const answer = model.run(never);
  model.dispose();
  return answer;
}

/** The answer is that of HiGHS from a cold start, and comes with what proves it. */
function expectRight(answer, lp, box) {
  const peer = answerOf(highs, lp, box);
  expect(answer.status).toBe(peer.status);
  if (answer.status === 'infeasible') {
    expect(provesInfeasible(lp.rows, box, answer.ray)).toBe(true);
    return;
  }
  const best = costAt(lp, peer.point);
  expect(costAt(lp, answer.point)).toBeCloseTo(best, 5);
  expect(safeLowerBound(lp.cost, lp.rows, box, answer.multipliers).bound).toBeCloseTo(best, 5);
  const excesses = lp.rows.map(({ variables, values, lower, upper }) => {
    const level = values.reduce((sum, value, at) => sum + value * answer.point[variables[at]], 0);
    return Math.max(lower - level, level - upper);
  });
  expect(Math.max(...excesses)).toBeLessThan(1e-8);
}

describe('the dual simplex', () => {
  it('agrees with HiGHS as bounds and rows change, from any earlier basis', () => {
    const engine = simplexEngine();
    const counts = { solved: 0, infeasible: 0 };
    for (const seed of seeds(60)) {
      const random = randomFrom(seed);
      const lp = randomLp(random);
      const model = engine.load(lp);
      const bases = [undefined];
      for (const step of seeds(8)) {
        const box = copyOf(lp.box);
        for (let held = 0; held < step % 4; held++) {
          const side = random.pick([box.lower, box.upper]);
          const column = random.whole(0, side.length - 1);
          side[column] = random.pick([box.lower[column], box.upper[column]]);
        }
        if (random.chance(0.5)) {
          const index = random.whole(0, lp.rows.length - 1);
          lp.rows[index] = lp.rowOn(lp.rows[index].variables);
          model.replaceRow(index, lp.rows[index]);
        }
        model.restrict(box, random.pick(bases));
        const answer = model.run(never);
        expectRight(answer, lp, box);
        bases.push(answer.basis);
        counts[answer.status]++;
      }
    }
    expect(Math.min(counts.solved, counts.infeasible)).toBeGreaterThan(50);
  });

  it('stops at a cutoff only with multipliers that prove it passed', () => {
    for (const seed of seeds(40)) {
      const lp = randomLp(randomFrom(seed));
      const best = costAt(lp, answerOf(highs, lp, lp.box).point);
      const model = simplexEngine().load(lp);
      model.restrict(lp.box);
      const { status, multipliers } = model.run(never, best - 0.01);
      expect(status).toBe('tooDear');
      const { bound } = safeLowerBound(lp.cost, lp.rows, lp.box, multipliers);
      expect(bound).toBeGreaterThan(best - 0.01);
      expect(model.run(never, best + 0.01).status).toBe('solved');
    }
  });
});

it('gives back from the inverses what was put there, or says that it is gone', () => {
  const random = randomFrom(1);
  const inverses = new RingBuffer();
  const tickets = seeds(60).map((mark) => {
    const length = random.whole(1, 100_000);
    return { mark, length, ticket: inverses.put(new Float64Array(length).fill(mark)) };
  });
  const kept = tickets.filter(({ mark, length, ticket }) => {
    const copy = new Float64Array(length).fill(-1);
    const isKept = inverses.take(ticket, length, copy);
    expect(copy.every((value) => value === (isKept ? mark : -1))).toBe(true);
    return isKept;
  });
  expect(kept).toContain(tickets.at(-1));
  expect(kept).not.toContain(tickets[0]);
});

it('hands an LP that is too large for the simplex to HiGHS, with its changes', () => {
  const size = 400;
  const rowAt = (at, lower) => ({
    variables: [at, at + 1],
    values: [1, 0.25],
    lower,
    upper: Infinity,
  });
  const lp = {
    cost: new Float64Array(size + 1).fill(1),
    rows: seeds(size).map((at) => rowAt(at, 0.5)),
  };
  const box = { lower: new Float64Array(size + 1), upper: new Float64Array(size + 1).fill(1) };
  expect(answerOf(simplexEngine(), lp, box).status).toBe('failed');

  const model = tieredEngine(simplexEngine(), highs).load(lp);
  model.replaceRow(0, (lp.rows[0] = rowAt(0, 0.9)));
  model.restrict(box);
  expectRight(model.run(never), lp, box);
  model.dispose();
});

it('asks HiGHS once after a restart, and goes on with the simplex', () => {
  const lp = randomLp(randomFrom(3));
  let loads = 0;
  const counted = { ...highs, load: (program) => (loads++, highs.load(program)) };
  const model = tieredEngine(simplexEngine(), counted).load(lp);
  model.restrict(lp.box);
  model.restart();
  const doubted = model.run(never);
  expectRight(doubted, lp, lp.box);
  model.restrict(lp.box, doubted.basis);
  const next = model.run(never);
  expectRight(next, lp, lp.box);
  expect([loads, next.basis instanceof Uint8Array]).toEqual([1, false]);
});
