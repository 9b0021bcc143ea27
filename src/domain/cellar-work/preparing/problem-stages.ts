import type { Assessment } from '../../plan/assess.ts';
import type { WineOutcome } from '../../plan/blend.ts';
import type { Problem } from '../../problem/schema.ts';
import { asMillilitres, exactMillilitres } from '../../units.ts';
import type { Stage } from '../sheet/steps.ts';
import { pumpOf, type SheetHolding } from '../sheet/vessel-states.ts';
import { sequence, smallestFirst, type Filling } from './sequence.ts';
import { StageWriter } from './stage-writer.ts';

/** Less than a sheet shows. */
const NEGLIGIBLE = asMillilitres(50);

/**
 * The stages of a problem file's accepted plan. A file has no vessels to fill, so each blend gets
 * one of any size, as does each addition that must be set aside. Those come first.
 */
export function stagesOfProblem(problem: Problem, { preblends, wines }: Assessment): Stage[] {
  let count = 0;
  const holding = (code = '', litres = 0, heel = 0): SheetHolding => ({
    vessel: { id: ++count, code, capacity: asMillilitres(Infinity), heel: exactMillilitres(heel) },
    volume: exactMillilitres(litres),
    lot: null,
  });
  const fillingOf = ({ id, recipe }: WineOutcome): Filling => {
    const resident = recipe.find(({ inPlace }) => inPlace);
    const pumped = recipe
      .filter(({ inPlace }) => !inPlace)
      .map(({ from, volume }) => ({ ingredient: from, volume: exactMillilitres(volume) }));
    return {
      blend: id,
      into: holding(resident?.from, resident?.volume),
      over: resident?.from,
      isInPlace: resident !== undefined,
      pumped: smallestFirst(pumped),
    };
  };

  const bases = new Map(
    problem.bases.map(({ id, volume, heel }) => [id, holding(id, volume, heel)]),
  );
  const writer = new StageWriter({ bases, pump: pumpOf(problem), negligible: NEGLIGIBLE });
  const made = [...preblends, ...wines].filter(({ recipe }) => recipe.length > 0);
  const turns = sequence(made.map(fillingOf));
  for (const addition of turns.flatMap(({ displaced }) => displaced)) {
    writer.setAside(addition, holding(), [addition]);
  }
  for (const { filling } of turns) writer.fill(filling);
  return writer.stages;
}
