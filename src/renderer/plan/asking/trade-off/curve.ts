import {
  Chart,
  LinearScale,
  LineElement,
  PointElement,
  ScatterController,
  type ChartConfiguration,
  type ScaleOptions,
} from 'chart.js';
import type { Spot } from '../../../../domain/asking/trade-off.ts';
import { token } from '../../../components/chart.svelte.ts';
import type { Measure } from '../measures.ts';

Chart.register(ScatterController, LinearScale, LineElement, PointElement);

export interface Curve {
  readonly points: readonly Spot[];
  /** The plan on screen, which need not lie on the curve. */
  readonly shown: Spot | undefined;
  readonly measures: { readonly profile: Measure; readonly cost: Measure };
  readonly writeTick: (cost: number) => string;
  readonly onchoose: (index: number) => void;
}

const place = ({ error, cost }: Spot): { x: number; y: number } => ({ x: error, y: cost });

const isOnCurve = ({ datasetIndex }: { datasetIndex: number }): boolean => datasetIndex === 0;

function axis(text: string, write: (value: number) => string): ScaleOptions<'linear'> {
  return {
    title: { display: true, text },
    ticks: { maxTicksLimit: 7, callback: (value) => write(Number(value)) },
    grid: { color: token('--surface-sunken') },
    border: { color: token('--line-strong') },
  };
}

/** The radius of the ring around the plan on screen, in pixels. */
const RING = 11;

export function curveOf(curve: Curve): ChartConfiguration<'scatter'> {
  const { points, shown, measures, writeTick, onchoose } = curve;
  const accent = token('--accent');
  return {
    type: 'scatter',
    data: {
      datasets: [
        {
          data: points.map(place),
          showLine: true,
          borderColor: accent,
          borderWidth: 2,
          pointBackgroundColor: token('--surface'),
          pointHoverBackgroundColor: accent,
          pointBorderWidth: 2,
          pointRadius: 4.5,
          pointHoverRadius: 6,
          pointHitRadius: 12,
          clip: false,
        },
        {
          data: shown ? [place(shown)] : [],
          backgroundColor: `${accent}26`,
          borderColor: accent,
          pointRadius: RING,
          pointHoverRadius: RING,
          clip: false,
        },
      ],
    },
    options: {
      layout: { padding: { top: RING + 2, right: RING + 2 } },
      interaction: { mode: 'nearest', intersect: true },
      scales: {
        x: axis(measures.profile.label, measures.profile.write),
        y: axis(measures.cost.label, writeTick),
      },
      onHover: (_, elements, { canvas }) => {
        canvas.style.cursor = elements.some(isOnCurve) ? 'pointer' : '';
      },
      onClick: (_, elements) => {
        const point = elements.find(isOnCurve);
        if (point) onchoose(point.index);
      },
      plugins: {
        tooltip: {
          filter: (_, position) => position === 0,
          callbacks: {
            label: ({ parsed: { x, y } }) =>
              `${measures.profile.write(x ?? 0)} · ${measures.cost.write(y ?? 0)}`,
          },
        },
      },
    },
  };
}
