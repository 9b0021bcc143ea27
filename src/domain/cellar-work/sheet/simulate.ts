import { minus, plus, type Millilitres } from '../../units.ts';
import type { SheetObstacle } from './obstacles.ts';
import { pumpingsOf, type SheetVessel, type Stage, type Step } from './steps.ts';
import { mostDrained, type Pump, type VesselStates } from './vessel-states.ts';

export interface Simulation {
  readonly obstacles: readonly SheetObstacle[];
  /** By step number: the level that the step finds in its stage's vessel. */
  readonly found: ReadonlyMap<number, Millilitres>;
  /** By vessel id, for the vessels that the steps touch: the level that they leave. */
  readonly left: ReadonlyMap<number, Millilitres>;
}

/**
 * Replays the steps that are not done against the vessels as they are. It takes only the volumes to
 * pump from the steps, and none of the levels printed on them.
 */
export function simulate(
  vessels: VesselStates,
  pump: Pump,
  stages: readonly Stage[],
  isDone: (step: Step) => boolean = () => false,
): Simulation {
  const obstacles: SheetObstacle[] = [];
  const found = new Map<number, Millilitres>();
  const left = new Map<number, Millilitres>();
  const levelIn = ({ id }: SheetVessel): Millilitres =>
    left.get(id) ?? vessels.get(id)?.volume ?? 0;
  const refuse = (
    code: 'occupied' | 'overfilled' | 'short',
    { number }: Step,
    vessel: SheetVessel,
    excess: Millilitres,
  ): void => {
    const params = { step: number, vessel: vessels.get(vessel.id)?.vessel.code ?? vessel.code };
    if (excess > 0) obstacles.push({ code, params: { ...params, volume: excess } });
  };

  for (const stage of stages.filter(({ steps }) => !steps.every(isDone))) {
    const { vessel, steps } = stage;
    const state = vessels.get(vessel.id);
    if (!state) {
      obstacles.push({ code: 'outOfUse', params: { vessel: vessel.code } });
      // Its wine will be made elsewhere, so later steps find its sources drawn.
      for (const step of pumpingsOf(stage).filter((one) => !isDone(one))) {
        left.set(step.from.id, Math.max(0, minus(levelIn(step.from), step.volume, step.loss)));
      }
      continue;
    }
    let isStarted = steps.some((step) => step.kind !== 'drain' && isDone(step));
    for (const step of steps.filter((one) => !isDone(one))) {
      const level = levelIn(vessel);
      found.set(step.number, level);
      if (step.kind === 'drain') {
        if (level > Math.max(step.volume, mostDrained(state, pump))) {
          refuse('occupied', step, vessel, level);
        }
        left.set(vessel.id, 0);
        continue;
      }
      if (step.kind === 'pump') {
        const source = vessels.get(step.from.id);
        const kept = plus(source?.vessel.heel ?? 0, source?.reserved ?? 0);
        const after = minus(levelIn(step.from), step.volume, step.loss);
        if (!isStarted) refuse('occupied', step, vessel, level);
        refuse('short', step, step.from, minus(kept, after));
        refuse('overfilled', step, vessel, minus(plus(level, step.volume), state.vessel.capacity));
        left.set(step.from.id, Math.max(0, after)).set(vessel.id, plus(level, step.volume));
      }
      isStarted = true;
    }
  }
  return { obstacles, found, left };
}
