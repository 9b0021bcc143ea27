import { sumOf } from '../../collections.ts';
import { fromMillilitres, toMillilitres } from '../../units.ts';
import { volumeOf } from '../sheet/steps.ts';
import { recipeOf, vesselsOf } from './destinations.ts';
import { workFor, type CellarWork } from './work.ts';

/** Millilitres of a pre-blend that reach no wine: its vessel's heel, and extra pumpings. */
export function surplusOf({ context, destinations, pumped }: CellarWork, id: string): number {
  const vessels = destinations.flatMap((one) => (one.blend === id ? vesselsOf(context, one) : []));
  return sumOf(vessels, ({ vessel }) => vessel.heel) + (pumped?.extras.get(id) ?? 0);
}

/** The same work, with each pre-blend enlarged in its own proportions to cover its surplus. */
export function withSurplus(work: CellarWork): CellarWork {
  const { context } = work;
  if (context.problem.preblends.length === 0) return work;
  const { step, loss } = context.pump;
  const factors = new Map(
    context.problem.preblends.map(({ id }) => {
      const draws = work.transfers.filter(({ from, volume }) => from === id && volume > 0);
      const drawn = sumOf(draws, ({ volume }) => toMillilitres(volume) + loss);
      return [id, (drawn + surplusOf(work, id)) / volumeOf(recipeOf(work.transfers, id))];
    }),
  );
  const transfers = work.transfers.map((transfer) => {
    const factor = factors.get(transfer.to) ?? 1;
    if (factor <= 1 || transfer.volume === 0) return transfer;
    const enlarged = Math.round(factor * toMillilitres(transfer.volume));
    return { ...transfer, volume: fromMillilitres(step * Math.ceil(enlarged / step)) };
  });
  return workFor(context, work.destinations, transfers);
}
