import type { BookAnalyte } from '../../domain/book/analyses/analyte.ts';
import type { GridMoment } from '../../domain/book/views/analyses-grid.ts';
import type { GridLine } from '../../domain/import/typed/grid-lines.ts';
import { units } from '../book/units.ts';
import { locale } from '../locale.svelte.ts';
import { wineNames } from './sampled-wines.ts';

/** Such as "before the blend from A2". `undefined` for a line that names no wine. */
export function wineNameOf(line: Pick<GridLine, 'moments' | 'after'>): string | undefined {
  const index = line.moments.findIndex(({ after }) => after === line.after);
  return index < 0 ? undefined : wineNames(line.moments, locale.language)[index];
}

export function cellNameOf(line: GridLine, analyte: BookAnalyte): string {
  const subject = [line.vessel.code, wineNameOf(line)].filter(Boolean).join(' ');
  return `${subject}, ${units.analyteName(analyte)}`;
}

/** Its lot and volume, by which a winemaker knows it. */
export function contentsOf({ lot, volume }: GridMoment): string {
  return [lot, units.volume(volume)].filter(Boolean).join(', ');
}
