import { apportion } from '../apportion.ts';
import { minus, plus, times, type Millilitres } from '../units.ts';
import type { Flow, FlowKind, Genealogy, TracedLot } from './genealogy.ts';
import type { LotName, Naming } from './naming.ts';

/** `stock` is wine that is still in a vessel. All losses are one line, and so are all gains. */
type TraceKind = FlowKind | 'gain' | 'stock';

export interface TraceLine {
  readonly kind: TraceKind;
  /** The lot at the far end; for wine that enters or leaves the cellar, the one it did so in. */
  readonly lot: LotName | null;
  readonly date: string | null;
  readonly order: string | null;
  readonly note: string;
  /** Of the traced lot. A mere trace rounds to 0, and is still listed. */
  readonly volume: Millilitres;
  /** The whole dispatch, bottling or stock that `volume` is part of. */
  readonly whole: Millilitres | null;
}

/** Each side adds up to `volume`, to the millilitre. Largest first. */
export interface Trace {
  readonly volume: Millilitres;
  readonly sources: readonly TraceLine[];
  readonly destinations: readonly TraceLine[];
}

/** The fraction of each lot that concerns the traced one. */
type Fractions = Map<TracedLot, number>;

/** The lots that were pumped into this one, and those that it was pumped into. */
export function nearTrace(lot: TracedLot, naming: Naming): Trace {
  const only = new Map([[lot, 1]]);
  return traceOf(lot, only, only, () => true, naming);
}

/** Back to the receipts, and on to the bottles, through every blend on the way. */
export function fullTrace({ lots }: Genealogy, lot: TracedLot, naming: Naming): Trace {
  const place = lots.indexOf(lot);
  const ancestors = new Map([[lot, 1]]);
  for (const blend of lots.slice(0, place + 1).reverse()) {
    spread(ancestors, blend, blend.inflows, 'from');
  }
  const descendants = new Map([[lot, 1]]);
  for (const source of lots.slice(place)) spread(descendants, source, source.outflows, 'to');
  return traceOf(lot, ancestors, descendants, ({ from, to }) => !from || !to, naming);
}

function spread(
  fractions: Fractions,
  lot: TracedLot,
  flows: readonly Flow[],
  end: 'from' | 'to',
): void {
  const fraction = fractions.get(lot);
  if (fraction === undefined) return;
  for (const { [end]: next, volume } of flows) {
    if (next) fractions.set(next, (fractions.get(next) ?? 0) + (fraction * volume) / next.filled);
  }
}

function traceOf(
  traced: TracedLot,
  ancestors: Fractions,
  descendants: Fractions,
  isShown: (flow: Flow) => boolean,
  naming: Naming,
): Trace {
  const lineOf = ({ operation, volume }: Flow, kind: TraceKind, lot: LotName): TraceLine => {
    const { date, note } = operation;
    return { ...bare(kind, volume), lot, date, order: naming.order(operation), note };
  };
  const sources: TraceLine[] = [];
  for (const [lot, fraction] of ancestors) {
    for (const flow of lot.inflows) {
      if (!isShown(flow)) continue;
      const from = flow.from ? naming.lot(flow.from) : naming.received(flow.operation, lot);
      sources.push({ ...lineOf(flow, flow.kind, from), volume: times(flow.volume, fraction) });
    }
  }

  const destinations: TraceLine[] = [];
  const part = (line: TraceLine, fraction: number): number =>
    destinations.push({ ...line, volume: times(line.volume, fraction), whole: line.volume });
  let [lost, gained]: [Millilitres, Millilitres] = [0, 0];
  for (const [lot, fraction] of descendants) {
    for (const flow of lot.outflows) {
      if (flow.loss > 0) lost = plus(lost, times(flow.loss, fraction));
      else gained = minus(gained, times(flow.loss, fraction));
      if (flow.volume === 0 || !isShown(flow)) continue;
      part(lineOf(flow, flow.kind, naming.lot(flow.to ?? lot)), fraction);
    }
    if (lot.left > 0) part({ ...bare('stock', lot.left), lot: naming.lot(lot) }, fraction);
  }
  if (lost > 0) destinations.push(bare('loss', lost));

  const gain = Math.round(gained);
  return {
    volume: plus(traced.filled, gain),
    sources: [...rounded(sources, traced.filled), ...(gain > 0 ? [bare('gain', gain)] : [])],
    destinations: rounded(destinations, plus(traced.filled, gain)),
  };
}

function bare(kind: TraceKind, volume: Millilitres): TraceLine {
  return { kind, lot: null, date: null, order: null, note: '', volume, whole: null };
}

/** In whole millilitres that add up to `total`. Largest line first. */
function rounded(lines: readonly TraceLine[], total: Millilitres): TraceLine[] {
  const sorted = lines.toSorted((a, b) => b.volume - a.volume);
  const volumes = apportion(
    total,
    sorted.map(({ volume }) => volume),
  );
  return sorted.map((line, index) => ({ ...line, volume: volumes[index] ?? 0 }));
}
