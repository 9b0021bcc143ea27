import {
  CategoryScale,
  Chart,
  type ChartConfiguration,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
} from 'chart.js';
import { token } from '../../components/chart.svelte.ts';
import type { Measure } from '../asking/measures.ts';

Chart.register(LineController, CategoryScale, LinearScale, LineElement, PointElement);

export interface CountChart {
  readonly points: readonly { label: string; objective: number | null; isChosen: boolean }[];
  readonly title: string;
  readonly measure: Measure;
  /** An error is read against none at all; a cost, against the others. */
  readonly fromZero: boolean;
  readonly onchoose: (index: number) => void;
}

export function countChartOf(counts: CountChart): ChartConfiguration<'line'> {
  const { points, title, measure, fromZero, onchoose } = counts;
  const [accent, surface] = [token('--accent'), token('--surface')];
  const frame = {
    grid: { color: token('--surface-sunken') },
    border: { color: token('--line-strong') },
  };
  const radii = points.map(({ isChosen }) => (isChosen ? 8 : 5));
  return {
    type: 'line',
    data: {
      labels: points.map(({ label }) => label),
      datasets: [
        {
          data: points.map(({ objective }) => objective),
          borderColor: accent,
          borderWidth: 2,
          pointBackgroundColor: points.map(({ isChosen }) => (isChosen ? accent : surface)),
          pointRadius: radii,
          pointHoverRadius: radii.map((radius) => radius + 1),
          pointHitRadius: 14,
          clip: false,
        },
      ],
    },
    options: {
      layout: { padding: { top: 12 } },
      scales: {
        x: { ...frame, offset: true, title: { display: true, text: title } },
        y: {
          ...frame,
          beginAtZero: fromZero,
          title: { display: true, text: measure.label },
          ticks: { maxTicksLimit: 6, callback: (value) => measure.write(Number(value)) },
        },
      },
      onHover: (_, elements, { canvas }) => {
        canvas.style.cursor = elements.length > 0 ? 'pointer' : '';
      },
      onClick: (_, [point]) => {
        if (point) onchoose(point.index);
      },
      plugins: { tooltip: { callbacks: { label: ({ parsed }) => measure.write(parsed.y ?? 0) } } },
    },
  };
}
