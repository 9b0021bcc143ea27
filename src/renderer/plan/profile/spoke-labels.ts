import { type Plugin, RadialLinearScale } from 'chart.js';
import { token } from '../../components/chart.svelte.ts';

/** The room, in pixels, that the labels need around the radar. */
export const SPOKE_LABEL_ROOM = 100;
const MARGIN = 4;

/**
 * Where the radar's own labels are turned off, writes each along its axis. Level labels would run
 * into each other at the top and bottom of a radar with many axes.
 */
export const spokeLabels: Plugin<'radar'> = {
  id: 'spokeLabels',
  afterDatasetsDraw({ ctx: canvas, data, scales: { r: scale } }) {
    if (!(scale instanceof RadialLinearScale) || scale.options.pointLabels.display) return;
    canvas.save();
    canvas.font = `10.5px ${token('--font')}`;
    canvas.fillStyle = token('--ink');
    canvas.textBaseline = 'middle';
    for (const [index, label] of (data.labels ?? []).entries()) {
      const { x, y, angle } = scale.getPointPosition(index, scale.drawingArea + MARGIN);
      const onTheLeft = Math.cos(angle) < 0;
      canvas.save();
      canvas.translate(x, y);
      canvas.rotate(onTheLeft ? angle + Math.PI : angle);
      canvas.textAlign = onTheLeft ? 'right' : 'left';
      canvas.fillText(String(label), 0, 0, SPOKE_LABEL_ROOM - MARGIN);
      canvas.restore();
    }
    canvas.restore();
  },
};
