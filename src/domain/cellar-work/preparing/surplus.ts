import { sumOf } from '../../collections.ts';
import {
  fromMillilitres,
  plus,
  times,
  toMillilitres,
  upToStep,
  type Millilitres,
} from '../../units.ts';
import { volumeOf } from '../sheet/steps.ts';
import { recipeOf, vesselsOf } from './destinations.ts';
import { workFor, type CellarWork } from './work.ts';

/** What a pre-blend gives to no wine: its vessel's heel, and extra pumpings. */
export function surplusOf({ context, destinations, pumped }: CellarWork, id: string): Millilitres {
  const vessels = destinations.flatMap((one) => (one.blend === id ? vesselsOf(context, one) : []));
  return plus(
    sumOf(vessels, ({ vessel }) => vessel.heel),
    pumped?.extras.get(id) ?? 0,
  );
}

/** The same work, with each pre-blend enlarged in its own proportions to cover its surplus. */
export function withSurplus(work: CellarWork): CellarWork {
  const { context } = work;
  if (context.problem.preblends.length === 0) return work;
  const { step, loss } = context.pump;
  const factors = new Map(
    context.problem.preblends.map(({ id }) => {
      const draws = work.transfers.filter(({ from, volume }) => from === id && volume > 0);
      const drawn = sumOf(draws, ({ volume }) => plus(toMillilitres(volume), loss));
      return [id, (drawn + surplusOf(work, id)) / volumeOf(recipeOf(work.transfers, id))];
    }),
  );
  const transfers = work.transfers.map((transfer) => {
    const factor = factors.get(transfer.to) ?? 1;
    if (factor <= 1 || transfer.volume === 0) return transfer;
    const enlarged = Math.round(times(toMillilitres(transfer.volume), factor));
    return { ...transfer, volume: fromMillilitres(upToStep(enlarged, step)) };
  });
  return workFor(context, work.destinations, transfers);
}
