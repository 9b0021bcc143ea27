import { z } from 'zod';
import type { Cellar } from '../book/cellar.ts';
import { day } from '../book/fields.ts';
import { positionOf } from '../book/ledger/position.ts';
import { sumOf } from '../collections.ts';
import { Refusal } from '../failures/failure.ts';
import { minus, plus, type Millilitres } from '../units.ts';
import { type Flow, type FlowKind, genealogyOf } from './genealogy.ts';
import { type LotName, type Naming, namingIn } from './naming.ts';

/** Both days are included. */
export const periodSchema = z.strictObject({ from: day, to: day });
export type Period = z.output<typeof periodSchema>;

/** In the order of the sum: opening + received + pumpedIn - pumpedOut - shipped - losses = closing. */
export const BALANCE_TERMS = [
  'opening',
  'received',
  'pumpedIn',
  'pumpedOut',
  'shipped',
  'losses',
  'closing',
] as const;

type BalanceTerm = (typeof BALANCE_TERMS)[number];

/** The sum for the whole cellar, in which pumpings cancel out. */
export const CELLAR_TERMS = [
  { term: 'opening', sign: '' },
  { term: 'received', sign: '+' },
  { term: 'shipped', sign: '−' },
  { term: 'losses', sign: '−' },
  { term: 'closing', sign: '=' },
] as const;

/** `shipped` is dispatched or bottled; `losses` are net of what gauges found. */
export type Balance = Record<BalanceTerm, Millilitres>;

export interface VesselBalance extends Balance {
  /** Its code. */
  readonly vessel: string;
}

interface Line {
  readonly operationId: number;
  readonly date: string;
  readonly kind: FlowKind;
  readonly order: string | null;
  readonly note: string;
}

/** One ingredient of a lot. */
export interface BlendLine extends Line, Pick<Flow, 'volume' | 'loss'> {
  readonly into: LotName;
  readonly from: LotName;
  readonly share: number;
}

export interface MovementLine extends Line {
  readonly lot: LotName;
  /** Gained by the cellar; negative for those that left it. */
  readonly change: Millilitres;
}

export interface Register {
  readonly period: Period;
  readonly total: Balance;
  /** Those that held or moved any wine in the period. */
  readonly vessels: readonly VesselBalance[];
  /** Each ingredient of each transfer, and of each receipt that went on top of other wine. */
  readonly blends: readonly BlendLine[];
  /** Wine that entered or left the cellar. */
  readonly movements: readonly MovementLine[];
}

/** The blending register. Opening stock that was there from the beginning is in no period. */
export function registerOf(cellar: Cellar, period: Period): Register {
  if (period.from > period.to) throw new Refusal({ code: 'register.backwards', params: period });
  const flows = genealogyOf(cellar).flows.filter(({ operation }) => {
    const { day } = positionOf(operation, cellar.positions);
    return period.from <= day && day <= period.to;
  });
  const vessels = balancesOf(cellar, period, flows);
  const total = balanceOf((term) => sumOf(vessels, (balance) => balance[term]));
  return { period, total, vessels, ...linesOf(flows, namingIn(cellar)) };
}

function balancesOf(cellar: Cellar, period: Period, flows: readonly Flow[]): VesselBalance[] {
  const balances = new Map<number | undefined, VesselBalance>(
    cellar.holdings.map(({ vessel }) => [
      vessel.id,
      { vessel: vessel.code, ...balanceOf(() => 0) },
    ]),
  );
  // The two stocks are the ledger's levels, not sums of the flows: that they agree is the check.
  for (const { position, movements } of cellar.entries) {
    const isEarlier = position.day < period.from;
    if (position.day > period.to) break;
    for (const { vesselId, after } of movements) {
      const balance = balances.get(vesselId);
      if (balance) balance.closing = after;
      if (balance && isEarlier) balance.opening = after;
    }
  }
  for (const { kind, from, to, volume, loss } of flows) {
    if (kind === 'inVessel') continue;
    const [giver, taker] = [balances.get(from?.vesselId), balances.get(to?.vesselId)];
    count(taker, giver ? 'pumpedIn' : 'received', volume);
    count(giver, taker ? 'pumpedOut' : 'shipped', volume);
    count(giver, 'losses', loss);
  }
  return [...balances.values()].filter((balance) => BALANCE_TERMS.some((term) => balance[term]));
}

function count(balance: Balance | undefined, term: BalanceTerm, volume: Millilitres): void {
  if (balance) balance[term] = plus(balance[term], volume);
}

function linesOf(flows: readonly Flow[], naming: Naming): Pick<Register, 'blends' | 'movements'> {
  const blends: BlendLine[] = [];
  const movements: MovementLine[] = [];
  for (const { kind, operation, from, to, moved, volume, loss } of flows) {
    const { id: operationId, date, note } = operation;
    const line = { operationId, date, kind, order: naming.order(operation), note };
    if (!to) {
      if (from)
        movements.push({ ...line, lot: naming.lot(from, moved), change: minus(0, volume, loss) });
      continue;
    }
    const source = from ? naming.lot(from, moved) : naming.received(operation, to);
    if (!from) movements.push({ ...line, lot: source, change: volume });
    if (from ?? to.inflows.length > 1) {
      const share = volume / to.filled;
      blends.push({ ...line, into: naming.lot(to, to.made), from: source, volume, loss, share });
    }
  }
  return { blends, movements };
}

function balanceOf(volume: (term: BalanceTerm) => Millilitres): Balance {
  return Object.fromEntries(BALANCE_TERMS.map((term) => [term, volume(term)])) as Balance;
}
