import { Chart, type ChartConfiguration, type ChartType, Tooltip } from 'chart.js';
import { untrack } from 'svelte';
import type { Attachment } from 'svelte/attachments';

Chart.register(Tooltip);

/** The value of a design token, since a canvas cannot read the stylesheet. */
export function token(name: `--${string}`): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

function applyTheme(): void {
  const { defaults } = Chart;
  defaults.font.family = token('--font');
  defaults.color = token('--ink-soft');
  defaults.maintainAspectRatio = false;
  defaults.animation = false;
  defaults.plugins.tooltip.backgroundColor = token('--ink');
  defaults.plugins.tooltip.displayColors = false;
  defaults.plugins.tooltip.padding = 10;
}

/**
 * `<canvas {@attach chart(configure)}>` keeps one chart for the life of the canvas, and updates it
 * when state that `configure` reads changes. The canvas fills its parent, which must be positioned
 * and hold nothing else. Register the parts of Chart.js that the configuration needs.
 */
export function chart<Type extends ChartType>(
  configure: () => ChartConfiguration<Type>,
): Attachment<HTMLCanvasElement> {
  return (canvas) => {
    applyTheme();
    const drawn = new Chart(canvas, untrack(configure));
    $effect(() => {
      const { data, options } = configure();
      Object.assign(drawn, { data, options });
      drawn.update();
    });
    const redraw = (): void => drawn.update();
    document.fonts.addEventListener('loadingdone', redraw);
    return () => {
      document.fonts.removeEventListener('loadingdone', redraw);
      drawn.destroy();
    };
  };
}
