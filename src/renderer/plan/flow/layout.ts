import { sankey } from 'd3-sankey';
import { ribbon } from '../../components/ribbon.ts';
import type { Move } from './moves.ts';

/** Heights are in pixels, and widths in hundredths of the diagram's. */
export interface FlowLayout {
  readonly height: number;
  readonly tanks: readonly FlowEnd[];
  readonly wines: readonly FlowEnd[];
  readonly ribbons: readonly { readonly move: Move; readonly path: string }[];
}

export interface FlowEnd {
  readonly id: string;
  readonly volume: number;
  readonly top: number;
  readonly height: number;
  /** The lines of text that fit beside it. */
  readonly lines: number;
}

/** A line of text, so that the labels of the thinnest ends cannot overlap. */
const GAP = 16;
const MEAN_END_HEIGHT = 10;
const THINNEST_RIBBON = 1;

export function layOutFlow(moves: readonly Move[], leastHeight: number): FlowLayout {
  const tanks = new Set(moves.map((move) => move.from));
  const wines = new Set(moves.map((move) => move.to));
  const height = Math.max(leastHeight, Math.max(tanks.size, wines.size) * (GAP + MEAN_END_HEIGHT));
  // A pre-blend is filled and then drawn on, so it stands on both sides.
  const { nodes, links } = sankey<{ id: string; side: 'from' | 'to' }, { move: Move }>()
    .nodeId(({ id, side }) => `${side} ${id}`)
    .nodePadding(GAP)
    .size([100, height])({
    nodes: [
      ...[...tanks].map((id) => ({ id, side: 'from' as const })),
      ...[...wines].map((id) => ({ id, side: 'to' as const })),
    ],
    links: moves.map((move) => ({
      source: `from ${move.from}`,
      target: `to ${move.to}`,
      value: move.volume,
      move,
    })),
  });
  const ends = nodes.map(({ id, value = 0, y0 = 0, y1 = 0 }) => ({
    id,
    volume: value,
    top: y0,
    height: y1 - y0,
    lines: 1 + Math.floor((y1 - y0) / GAP),
  }));
  return {
    height,
    tanks: ends.slice(0, tanks.size),
    wines: ends.slice(tanks.size),
    ribbons: links.map(({ move, y0 = 0, y1 = 0, width = 0 }) => ({
      move,
      path: ribbon(y0, y1, Math.max(width, THINNEST_RIBBON) / 2),
    })),
  };
}
