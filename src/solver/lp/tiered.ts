import type { Box } from '../program/program.ts';
import type { LinearProgram, LpAnswer, LpEngine, LpModel } from './engine.ts';

/** A second opinion starts cold, so a model that needs many is better off moving. */
const MOST_SECOND_OPINIONS = 20;

/**
 * Each model starts on the quick engine, and moves to the sturdy one for good when that fails.
 * After a restart, which means that an answer did not hold up, the sturdy one answers once.
 */
export function tieredEngine(quick: LpEngine, sturdy: LpEngine): LpEngine {
  return { certifies: true, load: (program) => tieredModel(program, quick, sturdy) };
}

function tieredModel(program: LinearProgram, quick: LpEngine, sturdy: LpEngine): LpModel {
  const rows = [...program.rows];
  let model = quick.load(program);
  let lastBox: Box | undefined;
  let state: 'quick' | 'doubted' | 'sturdy' = 'quick';
  let secondOpinions = 0;

  function loadSturdy(): LpModel {
    const loaded = sturdy.load({ cost: program.cost, rows });
    if (lastBox) loaded.restrict(lastBox);
    return loaded;
  }

  function moveToSturdy(): void {
    model.dispose();
    model = loadSturdy();
    state = 'sturdy';
  }

  function secondOpinion(shouldStop: () => boolean): LpAnswer {
    state = 'quick';
    const second = loadSturdy();
    const answer = second.run(shouldStop);
    second.dispose();
    // Its basis would mean nothing to the quick engine.
    return answer.status === 'solved' ? { ...answer, basis: undefined } : answer;
  }

  return {
    replaceRow(index, row) {
      rows[index] = row;
      model.replaceRow(index, row);
    },
    restrict(box, basis) {
      lastBox = box;
      model.restrict(box, basis);
    },
    run(shouldStop, cutoff) {
      if (state === 'doubted') return secondOpinion(shouldStop);
      const answer = model.run(shouldStop, cutoff);
      if (answer.status !== 'failed' || state === 'sturdy' || shouldStop()) return answer;
      moveToSturdy();
      return model.run(shouldStop, cutoff);
    },
    restart() {
      model.restart();
      if (state === 'sturdy') return;
      if (secondOpinions++ < MOST_SECOND_OPINIONS) state = 'doubted';
      else moveToSturdy();
    },
    dispose: () => model.dispose(),
  };
}
