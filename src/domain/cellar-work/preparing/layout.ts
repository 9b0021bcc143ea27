import { isFree } from '../../book/promised.ts';
import { sumOf } from '../../collections.ts';
import { ONE_MILLILITRE, plus, upToStep, type Millilitres } from '../../units.ts';
import type { SheetObstacle } from '../sheet/obstacles.ts';
import type { Stage } from '../sheet/steps.ts';
import type { VesselState } from '../sheet/vessel-states.ts';
import { baseIn, type WorkContext } from './context.ts';
import { sequence, type Filling, type Turn } from './sequence.ts';
import { StageWriter } from './stage-writer.ts';

/**
 * Fillings as stages in the book's vessels. Wine that a filling displaces goes into a spare one
 * just before, with what it will lose there and in the hoses. Each missing spare is an obstacle.
 */
export function layOut(
  context: WorkContext,
  fillings: readonly Filling[],
): { stages: Stage[]; obstacles: SheetObstacle[] } {
  const { vessels, pump, drawnFirst } = context;
  const bases = new Map(
    [...vessels].flatMap(([id, holding]) => {
      const base = baseIn(context, id);
      return base === undefined ? [] : [[base, holding]];
    }),
  );
  const writer = new StageWriter({ bases, pump, negligible: ONE_MILLILITRE, drawnFirst });
  const obstacles: SheetObstacle[] = [];

  const setAside = ({ filling, displaced }: Turn, toCome: readonly Turn[]): void => {
    const ingredient = displaced[0]?.ingredient;
    if (ingredient === undefined) return;
    const needed = sumOf(displaced, ({ volume }) => plus(volume, pump.loss));
    const neededIn = ({ vessel }: VesselState): Millilitres =>
      upToStep(plus(needed, vessel.heel), pump.step);
    const inUse = new Set([
      ...fillings.map(({ into }) => into),
      ...toCome.flatMap((turn) => turn.filling.pumped.map((one) => writer.sourceOf(one))),
    ]);
    const [spare] = [...vessels.values()]
      .filter((one) => isFree(one) && !inUse.has(one) && neededIn(one) <= one.vessel.capacity)
      .filter((one) => writer.levelIn(one) <= one.vessel.heel + pump.step)
      .sort(
        (a, b) => writer.levelIn(a) - writer.levelIn(b) || a.vessel.capacity - b.vessel.capacity,
      );
    const { code: vessel } = filling.into.vessel;
    if (!spare) obstacles.push({ code: 'noSpare', params: { vessel, volume: needed } });
    else writer.setAside({ ingredient, volume: neededIn(spare) }, spare, displaced);
  };

  const turns = sequence(fillings);
  for (const [index, turn] of turns.entries()) {
    setAside(turn, turns.slice(index));
    writer.fill(turn.filling);
  }
  return { stages: writer.stages, obstacles };
}
