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
import { problemTexts } from '../../messages/problem.ts';
import { resultTexts } from '../../messages/result.ts';
import { describeLimits, type Wording } from '../wording.ts';
import type { Axis, AxisReading } from './readings.ts';
import { AXIS_END } from './scale.ts';
import { SPOKE_LABEL_ROOM, spokeLabels } from './spoke-labels.ts';

Chart.register(RadarController, RadialLinearScale, LineElement, PointElement, Filler);

/** The centre lies well inside the minimum, so that low levels do not huddle there. */
const CENTRE = -1.9;
const LONGEST_LABEL = 19;

/** A crowded radar writes names alone, along its axes, and needs more height. */
export const isCrowded = (readings: readonly AxisReading[]): boolean => readings.length > 15;

export function radarOf(
  readings: readonly AxisReading[],
  wording: Wording,
): ChartConfiguration<'radar'> {
  const crowded = isCrowded(readings);
  return {
    type: 'radar',
    data: {
      labels: readings.map(({ analyte, unit, obtained }) => {
        const name = shorten(wording.analyte(analyte));
        return crowded ? name : [name, shorten(wording.level(analyte, unit)(obtained))];
      }),
      datasets: datasetsOf(readings.map(({ axis }) => axis)),
    },
    plugins: [spokeLabels],
    options: {
      layout: { padding: crowded ? SPOKE_LABEL_ROOM : 0 },
      interaction: { mode: 'index', intersect: false },
      elements: {
        point: { radius: 0, hoverRadius: 0 },
        line: { borderJoinStyle: 'round', fill: false },
      },
      scales: {
        r: {
          min: CENTRE,
          max: AXIS_END,
          ticks: { display: false },
          grid: { display: false },
          angleLines: { color: token('--line') },
          pointLabels: {
            display: !crowded,
            color: token('--ink'),
            padding: 2,
            font: { size: 11.5 },
          },
        },
      },
      plugins: {
        tooltip: {
          filter: ({ datasetIndex }) => datasetIndex === 0,
          callbacks: {
            title: ([item]) => wording.analyte(readings[item?.dataIndex ?? 0]?.analyte ?? ''),
            label: ({ dataIndex }) => {
              const reading = readings[dataIndex];
              return reading && describeReading(reading, wording);
            },
          },
        },
      },
    },
  };
}

/** From front to back. */
function datasetsOf(axes: readonly Axis[]): ChartDataset<'radar'>[] {
  const line = (position: (axis: Axis) => number | undefined): (number | null)[] =>
    axes.map((axis) => position(axis) ?? null);
  const marked = (colour: string, radius: number): Partial<ChartDataset<'radar'>> => ({
    borderColor: colour,
    pointBackgroundColor: colour,
    pointBorderWidth: 0,
    pointRadius: radius,
    pointHoverRadius: radius + 1.5,
  });
  // A tick across the axis, since a limit whose neighbours have none is on no line.
  const limit: Partial<ChartDataset<'radar'>> = {
    ...marked(token('--chart-limit'), 5),
    borderWidth: 1,
    borderDash: [4, 3],
    pointStyle: 'line',
    pointBorderWidth: 1.5,
    pointRotation: axes.map((_, index) => (360 * index) / axes.length),
  };
  return [
    { ...marked(token('--accent'), 3.5), borderWidth: 2, data: line((axis) => axis.obtained) },
    { ...marked(token('--good'), 1.5), borderWidth: 1, data: line((axis) => axis.desired) },
    { ...limit, data: line((axis) => axis.min) },
    { ...limit, data: line((axis) => axis.max) },
    // The band narrows to nothing on an axis with no desired level.
    { borderWidth: 0, data: line((axis) => axis.band?.[0] ?? 0) },
    {
      borderWidth: 0,
      fill: '-1',
      backgroundColor: token('--chart-band'),
      data: line((axis) => axis.band?.[1] ?? 0),
    },
  ];
}

function describeReading(reading: AxisReading, wording: Wording): string[] {
  const { language } = wording;
  const text = resultTexts(language);
  const { labelled } = problemTexts(language);
  const write = wording.level(reading.analyte, reading.unit);
  const limits = describeLimits(reading, write, language);
  return [
    labelled(text.obtained, write(reading.obtained)),
    ...(reading.desired === undefined ? [] : [labelled(text.desired, write(reading.desired))]),
    ...(limits === undefined ? [] : [labelled(text.limits, limits)]),
  ];
}

/** Cuts from the middle, since names of a family often differ only at one end. */
function shorten(label: string): string {
  const letters = Array.from(label);
  if (letters.length <= LONGEST_LABEL) return label;
  const kept = Math.floor(LONGEST_LABEL / 2);
  return [...letters.slice(0, kept), '…', ...letters.slice(-kept)].join('');
}
