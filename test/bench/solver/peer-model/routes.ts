import type { Base, Problem, Receiver, SourceRule } from '../../../../src/domain/problem/schema.ts';
import { isTarget, pumpable, sourcesOf } from '../../../../src/domain/problem/sources.ts';
import { type LpFile, scaled, type Term } from './lp-file.ts';

export interface Draft {
  readonly lp: LpFile;
  readonly problem: Problem;
  /** Litres in one unit of volume. The peers' tolerances are absolute, and suit values near 1. */
  readonly unit: number;
}

export interface Route {
  readonly from: string;
  /** Absent for a pre-blend. */
  readonly base?: Base;
  readonly rule: SourceRule;
  readonly flow: string;
  readonly used?: string;
  /** What the source loses in the hoses. */
  readonly loss: Term[];
}

/** The volume of one base in a blend. */
export interface Stream {
  readonly base: Base;
  readonly flow: string;
}

export const flowsOf = (list: readonly { flow: string }[]): Term[] =>
  list.map(({ flow }) => [1, flow]);
export const weighted = (streams: Stream[], by: (base: Base) => number): Term[] =>
  streams.map(({ base, flow }) => [by(base), flow]);

export function addRoutesFromBases(
  draft: Draft,
  receiver: Receiver,
  room: number,
): (Route & Stream)[] {
  return sourcesOf(draft.problem, receiver).map(({ base, rule }) => {
    const most = Math.min(room, rule.inPlace ? base.volume : pumpable(base));
    return { ...addRoute(draft, receiver, { from: base.id, base, rule }, most), base };
  });
}

export function addRoute(
  { lp, problem, unit }: Draft,
  receiver: Receiver,
  way: Pick<Route, 'from' | 'base' | 'rule'>,
  room: number,
): Route {
  const { base, rule } = way;
  const { minTransfer = 0, transferLoss = 0, volumeStep = 0 } = rule.inPlace ? {} : problem;
  const most = Math.min(room, rule.maxVolume ?? Infinity);
  const flow = lp.variable('flow', most / unit);
  if (rule.minVolume) lp.row([[1, flow]], '>=', rule.minVolume / unit);
  if (volumeStep > 0) {
    const steps = lp.integer('steps', Math.ceil(most / volumeStep));
    lp.row(
      [
        [1, flow],
        [-volumeStep / unit, steps],
      ],
      '=',
      0,
    );
  }

  const isSwitched = minTransfer > 0 || transferLoss > 0 || receiver.maxSources !== undefined;
  const used = isSwitched ? lp.integer('used', 1) : undefined;
  if (used)
    lp.row(
      [
        [1, flow],
        [-most / unit, used],
      ],
      '<=',
      0,
    );
  if (minTransfer > 0)
    lp.row(
      [
        [1, flow],
        [-minTransfer / unit, used],
      ],
      '>=',
      0,
    );
  const loss: Term[] = transferLoss > 0 ? [[transferLoss / unit, used]] : [];

  if (problem.objective === 'cost') {
    const price = base?.price ?? 0;
    const perLitre = price + (rule.extraCost ?? 0) - (isTarget(receiver) ? receiver.salePrice : 0);
    lp.charge([unit * perLitre, flow], ...scaled(unit * price, loss));
  }
  return { ...way, flow, used, loss };
}

export function addStock({ lp, unit }: Draft, base: Base, routes: Route[]): void {
  const taken = (list: Route[]) => [...flowsOf(list), ...list.flatMap(({ loss }) => loss)];
  const pumped = routes.filter(({ rule }) => !rule.inPlace);
  lp.row(taken(pumped), '<=', pumpable(base) / unit);
  if (pumped.length < routes.length) lp.row(taken(routes), '=', base.volume / unit);
  if (base.minUse > 0) lp.row(taken(routes), '>=', base.minUse / unit);
}
