import { sumOf } from '../../collections.ts';
import type { Transfer } from '../../plan/plan.ts';
import { fromMillilitres, toMillilitres } from '../../units.ts';
import type { WorkContext } from './context.ts';
import { recipeOf, sitesFor, volumeOf } from './fillings.ts';
import type { CellarWork } from './work.ts';

/** Millilitres of a pre-blend that reach no wine: its vessel's heel, and extra pumpings. */
export function surplusOf(context: WorkContext, { destinations, pumped }: CellarWork, id: string): number {
  const sites = destinations.flatMap((one) => (one.blend === id ? sitesFor(context, one) : []));
  return sumOf(sites, ({ vessel }) => vessel.heel) + (pumped?.extras.get(id) ?? 0);
}

/** The transfers, with each pre-blend enlarged in its own proportions to cover its surplus. */
export function withSurplus(context: WorkContext, work: CellarWork): Transfer[] {
  const { step, loss } = context.pump;
  const factors = new Map(
    context.problem.preblends.map(({ id }) => {
      const draws = work.transfers.filter(({ from, volume }) => from === id && volume > 0);
      const drawn = sumOf(draws, ({ volume }) => toMillilitres(volume) + loss);
      return [id, (drawn + surplusOf(context, work, id)) / volumeOf(recipeOf(work.transfers, id))];
    }),
  );
  return work.transfers.map((transfer) => {
    const factor = factors.get(transfer.to) ?? 1;
    if (factor <= 1 || transfer.volume === 0) return transfer;
    const enlarged = Math.round(factor * toMillilitres(transfer.volume));
    return { ...transfer, volume: fromMillilitres(step * Math.ceil(enlarged / step)) };
  });
}
