import {
  Chart,
  type ChartConfiguration,
  type ChartDataset,
  Filler,
  LineElement,
  PointElement,
  RadarController,
  RadialLinearScale,
} from 'chart.js';
import { token } from '../../components/chart.svelte.ts';
import { type AxisReading, bandOf } from './readings.ts';
import { AXIS_END } from './scale.ts';

Chart.register(RadarController, RadialLinearScale, LineElement, PointElement, Filler);

/** The centre lies well inside the minimum, so that low levels do not huddle there. */
export const CENTRE = -1.9;

/** Around the radar, in pixels, so that a point on its rim is drawn whole. */
export const RIM = 6;

/** The outlines alone. The marks and names, which can be worked, are laid over the canvas. */
export function radarOf(axes: readonly AxisReading[]): ChartConfiguration<'radar'> {
  return {
    type: 'radar',
    data: { labels: axes.map(({ analyte }) => analyte), datasets: datasetsOf(axes) },
    options: {
      events: [],
      layout: { padding: RIM, autoPadding: false },
      elements: { point: { radius: 0 }, line: { borderJoinStyle: 'round', fill: false } },
      scales: {
        r: {
          min: CENTRE,
          max: AXIS_END,
          ticks: { display: false },
          grid: { display: false },
          angleLines: { color: token('--line') },
          pointLabels: { display: false },
        },
      },
    },
  };
}

/** From front to back. */
function datasetsOf(axes: readonly AxisReading[]): ChartDataset<'radar'>[] {
  const line = (level: 'obtained' | 'former' | 'min' | 'desired' | 'max'): (number | null)[] =>
    axes.map((axis) => (axis[level] === undefined ? null : axis.scale.positionOf(axis[level])));
  const bandEdge = (edge: 0 | 1): (number | null)[] =>
    axes.map((axis) => bandOf(axis)?.[edge] ?? null);
  const limit = { borderColor: token('--line-strong'), borderWidth: 1, borderDash: [4, 3] };
  const accent = token('--accent');
  return [
    {
      data: line('obtained'),
      borderColor: accent,
      borderWidth: 2,
      pointBackgroundColor: accent,
      pointBorderWidth: 0,
      pointRadius: 3,
    },
    { data: line('former'), borderColor: token('--moved'), borderWidth: 1.5, borderDash: [2, 3] },
    { data: line('desired'), borderColor: token('--good'), borderWidth: 1 },
    { data: line('min'), ...limit },
    { data: line('max'), ...limit },
    { data: bandEdge(0), borderWidth: 0 },
    { data: bandEdge(1), borderWidth: 0, fill: '-1', backgroundColor: token('--chart-band') },
  ];
}
