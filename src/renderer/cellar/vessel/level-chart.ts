import {
  Chart,
  type ChartConfiguration,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
} from 'chart.js';
import { addDays, daysBetween } from '../../../domain/book/days.ts';
import type { MarkedReading, Series } from '../../../domain/book/views/levels.ts';
import { levelScale } from '../../book/scales.ts';
import { units } from '../../book/units.ts';
import { token } from '../../components/chart.svelte.ts';
import { locale } from '../../locale.svelte.ts';

Chart.register(LinearScale, LineController, LineElement, PointElement);

/** A predicted level is a hollow point at the end of a dashed line; a censored one is a triangle. */
export function levelChart(
  { analyte, latest, levels }: Series,
  describe: (level: MarkedReading) => string[],
): ChartConfiguration<'line'> {
  const { format } = locale;
  const scale = levelScale(analyte);
  const points = levels.map(({ date, value }) => ({
    x: daysBetween(latest.date, date),
    y: scale.toShown(value),
  }));
  const firstDay = points[0]?.x ?? 0;
  const margin = Math.max(2, Math.ceil(-firstDay / 20));
  const isPredicted = (level?: MarkedReading): boolean => level?.basis === 'predicted';
  const [accent, grid] = [token('--accent'), { color: token('--line') }];

  return {
    type: 'line',
    data: {
      datasets: [
        {
          data: points,
          borderColor: accent,
          borderWidth: 2,
          pointRadius: 4.5,
          pointHoverRadius: 6,
          pointBackgroundColor: levels.map((level) =>
            isPredicted(level) ? token('--surface') : accent,
          ),
          pointStyle: levels.map(({ qualifier }) => (qualifier ? 'triangle' : 'circle')),
          segment: {
            borderDash: ({ p1DataIndex }) =>
              isPredicted(levels[p1DataIndex]) ? [4, 4] : undefined,
          },
        },
      ],
    },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      scales: {
        x: {
          type: 'linear',
          min: firstDay - margin,
          max: margin,
          grid,
          ticks: {
            precision: 0,
            maxTicksLimit: 6,
            maxRotation: 0,
            includeBounds: false,
            callback: (days) => units.date(addDays(latest.date, Number(days))),
          },
        },
        y: {
          grace: '15%',
          grid,
          title: { display: scale.unit !== '', text: scale.unit },
          ticks: { maxTicksLimit: 6, callback: (value) => format.number(Number(value)) },
        },
      },
      plugins: {
        tooltip: {
          callbacks: {
            title: () => '',
            label: ({ dataIndex }) => levels.slice(dataIndex, dataIndex + 1).flatMap(describe),
          },
        },
      },
    },
  };
}
