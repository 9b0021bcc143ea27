import { sumOf } from '../../../../src/domain/collections.ts';
import type { Preblend, Problem } from '../../../../src/domain/problem/schema.ts';
import { type LpFile, scaled, type Term } from './lp-file.ts';
import { type Draft, flowsOf, type Route, type Stream } from './routes.ts';

/** A pre-blend in the pq form: each draw has a path for each base, its share times the draw. */
export interface Pool {
  readonly room: number;
  readonly feeds: (Stream & { share: string; paths: string[] })[];
}

export function roomIn({ targets, transferLoss, volumeStep }: Problem, preblend: Preblend): number {
  const drawn = sumOf(targets, ({ volume }) => volume.max + transferLoss) + volumeStep;
  return Math.min(drawn, preblend.capacity ?? Infinity);
}

export function openPool({ lp, unit }: Draft, room: number, inflows: Stream[]): Pool {
  const feeds = inflows.map((feed) => ({ ...feed, share: lp.variable('share', 1), paths: [] }));
  if (feeds.length > 0)
    lp.row(
      feeds.map(({ share }) => [1, share]),
      '=',
      1,
    );
  lp.row(flowsOf(feeds), '<=', room / unit);
  for (const { flow, share } of feeds)
    lp.row(
      [
        [1, flow],
        [-room / unit, share],
      ],
      '<=',
      0,
    );
  return { room, feeds };
}

/** Splits a draw on a pre-blend by base. */
export function addDraw(lp: LpFile, pool: Pool, draw: string): Stream[] {
  const streams = pool.feeds.map(({ base, share, paths }) => {
    const flow = lp.variable('path');
    lp.row([[-1, flow]], '=', 0, [share, draw]);
    paths.push(flow);
    return { base, flow };
  });
  lp.row([...flowsOf(streams), [-1, draw]], '=', 0);
  return streams;
}

export function closePool({ lp, problem, unit }: Draft, pool: Pool, draws: Route[]): void {
  const { transferLoss, volumeStep } = problem;
  if (transferLoss > 0 || volumeStep > 0) {
    const waste = lp.variable('waste', (draws.length * transferLoss + volumeStep) / unit);
    const leftInVessel: Term[] = [[1, waste], ...draws.flatMap(({ loss }) => scaled(-1, loss))];
    lp.row(leftInVessel, '>=', 0);
    lp.row(leftInVessel, '<=', volumeStep / unit);
    addDraw(lp, pool, waste);
  }
  for (const { flow, paths } of pool.feeds) {
    lp.row([[-1, flow], ...paths.map((path): Term => [1, path])], '=', 0);
  }
}
