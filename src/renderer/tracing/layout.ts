import { sumOf } from '../../domain/collections.ts';
import type { Trace, TraceLine } from '../../domain/tracing/trace.ts';
import type { Millilitres } from '../../domain/units.ts';
import { ribbon } from '../components/ribbon.ts';
import type { TraceSide } from './wording.ts';

/** In pixels. */
export interface TraceEnd {
  /** One line, or the smallest together. */
  readonly lines: readonly TraceLine[];
  readonly volume: Millilitres;
  readonly middle: number;
  readonly thickness: number;
  readonly path: string;
}

interface TraceLayout extends Record<TraceSide, readonly TraceEnd[]> {
  readonly height: number;
}

/** The traced lot is always this thick, and every ribbon is to its scale. */
export const LOT_THICKNESS = 120;

const MOST_ENDS = 7;
/** Two lines of text, so that the labels of thin ends cannot overlap. */
const LABEL_HEIGHT = 32;
const GAP = 10;
const THINNEST = 1;

/** The lot in the middle, with its sources fanned out on the left and its destinations on the right. */
export function layOutTrace({ volume, sources, destinations }: Trace): TraceLayout {
  const [left, right] = [sized(sources, volume), sized(destinations, volume)];
  const height = Math.max(heightOf(left), heightOf(right));
  const place = (ends: readonly Sized[], side: TraceSide): TraceEnd[] => {
    let outer = (height - heightOf(ends)) / 2;
    let inner = (height - LOT_THICKNESS) / 2;
    return ends.map((end) => {
      const [middle, atLot] = [outer + roomOf(end) / 2, inner + end.thickness / 2];
      outer += roomOf(end);
      inner += end.thickness;
      const thickness = Math.max(end.thickness, THINNEST);
      const [from, to] = side === 'sources' ? [middle, atLot] : [atLot, middle];
      return { ...end, middle, thickness, path: ribbon(from, to, thickness / 2) };
    });
  };
  return { height, sources: place(left, 'sources'), destinations: place(right, 'destinations') };
}

type Sized = Pick<TraceEnd, 'lines' | 'volume' | 'thickness'>;

function sized(all: readonly TraceLine[], total: Millilitres): Sized[] {
  const alone = all.length > MOST_ENDS ? MOST_ENDS - 1 : MOST_ENDS;
  return [...all.slice(0, alone).map((line) => [line]), all.slice(alone)]
    .filter((lines) => lines.length > 0)
    .map((lines) => {
      const volume = sumOf(lines, (line) => line.volume);
      return { lines, volume, thickness: (LOT_THICKNESS * volume) / total };
    });
}

const roomOf = ({ thickness }: Sized): number => Math.max(thickness, LABEL_HEIGHT) + GAP;
const heightOf = (ends: readonly Sized[]): number => sumOf(ends, roomOf);
