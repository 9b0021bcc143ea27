import { sankey } from 'd3-sankey';
import type { Move } from '../../../domain/plan/moves.ts';
import type { Litres } from '../../../domain/units.ts';
import { ribbon } from '../../components/ribbon.ts';

/** Heights are in pixels. A span, from one column to the next, is 100 wide. */
interface FlowLayout {
  readonly height: number;
  readonly spans: 1 | 2;
  readonly tanks: readonly FlowEnd[];
  readonly preblends: readonly FlowEnd[];
  readonly wines: readonly FlowEnd[];
  /** A move that passes the pre-blends by has one in each span. */
  readonly ribbons: readonly Ribbon[];
}

interface Ribbon {
  readonly move: Move;
  readonly span: number;
  readonly path: string;
}

export interface FlowEnd {
  readonly id: string;
  readonly volume: Litres;
  readonly top: number;
  readonly height: number;
  /** The lines of text that fit beside it. */
  readonly lines: number;
}

/** A wine's lane carries its direct draws between the pre-blends, so that none runs under one. */
type Role = 'tank' | 'preblend' | 'lane' | 'wine';
type Stop = { role: Role; id: string };

/** A line of text, so that the labels of the thinnest ends cannot overlap. */
const GAP = 16;
const MEAN_END_HEIGHT = 10;
const THINNEST_RIBBON = 1;

const keyOf = ({ role, id }: Stop): string => `${role} ${id}`;

function routeOf({ from, to }: Move, preblends: ReadonlySet<string>): Stop[] {
  const stop = (id: string, role: Role): Stop => ({
    id,
    role: preblends.has(id) ? 'preblend' : role,
  });
  const passesBy = preblends.size > 0 && !preblends.has(from) && !preblends.has(to);
  return [stop(from, 'tank'), ...(passesBy ? [stop(to, 'lane')] : []), stop(to, 'wine')];
}

export function layOutFlow(moves: readonly Move[], leastHeight: number): FlowLayout {
  const givers = new Set(moves.map(({ from }) => from));
  const takers = new Set(moves.map(({ to }) => to));
  const preblends = givers.intersection(takers);
  const height = Math.max(
    leastHeight,
    Math.max(givers.size, takers.size) * (GAP + MEAN_END_HEIGHT),
  );
  const legs = moves.flatMap((move) => {
    const route = routeOf(move, preblends);
    return route.flatMap((from, index) => {
      const to = route[index + 1];
      return to ? { move, from, to } : [];
    });
  });
  const stops = legs.flatMap(({ from, to }) => [from, to]);
  const { nodes, links } = sankey<Stop, (typeof legs)[number]>()
    .nodeId(keyOf)
    .nodePadding(GAP)
    .size([100, height])({
    nodes: [...new Map(stops.map((stop) => [keyOf(stop), { ...stop }])).values()],
    links: legs.map((leg) => ({
      ...leg,
      source: keyOf(leg.from),
      target: keyOf(leg.to),
      value: leg.move.volume,
    })),
  });

  const endsOf = (wanted: Role): FlowEnd[] =>
    nodes
      .filter(({ role }) => role === wanted)
      .map(({ id, value = 0, y0 = 0, y1 = 0 }) => ({
        id,
        volume: value,
        top: y0,
        height: y1 - y0,
        lines: 1 + Math.floor((y1 - y0) / GAP),
      }));
  // The ribbons of a lane leave it where they came in, side by side.
  const entries = new Map(
    links.filter(({ to }) => to.role === 'lane').map((one) => [one.move, one.y1]),
  );
  return {
    height,
    spans: preblends.size > 0 ? 2 : 1,
    tanks: endsOf('tank'),
    preblends: endsOf('preblend'),
    wines: endsOf('wine'),
    ribbons: links.map(({ move, from, y0 = 0, y1 = 0, width = 0 }) => {
      const start = from.role === 'lane' ? (entries.get(move) ?? y0) : y0;
      const end = from.role === 'lane' ? start + laneDrop(move.to) : y1;
      const path = ribbon(start, end, Math.max(width, THINNEST_RIBBON) / 2);
      return { move, span: from.role === 'tank' ? 0 : 1, path };
    }),
  };

  function laneDrop(wine: string): number {
    const { y0 = 0, y1 = 0 } =
      links.find(({ from }) => from.role === 'lane' && from.id === wine) ?? {};
    return y1 - y0;
  }
}
