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
import type { Language } from '../../../domain/language/language.ts';
import { token } from '../../components/chart.svelte.ts';
import { problemTexts } from '../../messages/problem.ts';
import { resultTexts } from '../../messages/result.ts';
import { analyteName, describeLimits, levelWriter } from '../wording.ts';
import type { Axis, AxisReading } from './readings.ts';
import { AXIS_END } from './scale.ts';

Chart.register(RadarController, RadialLinearScale, LineElement, PointElement, Filler);

/** The centre lies well inside the minimum, so that low levels do not huddle there. */
const CENTRE = -1.9;
const MOST_AXES_WITH_FIGURES = 16;
const LONGEST_LABEL = 22;

export function radarOf(
  readings: readonly AxisReading[],
  language: Language,
): ChartConfiguration<'radar'> {
  const roomy = readings.length <= MOST_AXES_WITH_FIGURES;
  return {
    type: 'radar',
    data: {
      labels: readings.map(({ analyte, unit, obtained }) => {
        const name = shorten(analyteName(analyte, language));
        return roomy ? [name, shorten(levelWriter(analyte, language, unit)(obtained))] : name;
      }),
      datasets: datasetsOf(readings.map(({ axis }) => axis)),
    },
    options: {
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
          pointLabels: { color: token('--ink'), padding: 2, font: { size: roomy ? 11.5 : 10 } },
        },
      },
      plugins: {
        tooltip: {
          filter: ({ datasetIndex }) => datasetIndex === 0,
          callbacks: {
            title: ([item]) => analyteName(readings[item?.dataIndex ?? 0]?.analyte ?? '', language),
            label: ({ dataIndex }) => {
              const reading = readings[dataIndex];
              return reading && describeReading(reading, language);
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
  // Points, since a limit whose neighbours have none is on no line.
  const marked = (colour: string, radius: number): Partial<ChartDataset<'radar'>> => ({
    borderColor: colour,
    pointBackgroundColor: colour,
    pointBorderWidth: 0,
    pointRadius: radius,
    pointHoverRadius: radius + 1.5,
  });
  const limit = { ...marked(token('--chart-limit'), 2), borderWidth: 1, borderDash: [4, 3] };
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

function describeReading(reading: AxisReading, language: Language): string[] {
  const text = resultTexts(language);
  const { labelled } = problemTexts(language);
  const write = levelWriter(reading.analyte, language, reading.unit);
  const limits = describeLimits(reading, write, language);
  return [
    labelled(text.obtained, write(reading.obtained)),
    ...(reading.desired === undefined ? [] : [labelled(text.desired, write(reading.desired))]),
    ...(limits === undefined ? [] : [labelled(text.limits, limits)]),
  ];
}

function shorten(label: string): string {
  const letters = Array.from(label);
  return letters.length > LONGEST_LABEL
    ? `${letters.slice(0, LONGEST_LABEL - 1).join('')}…`
    : label;
}
