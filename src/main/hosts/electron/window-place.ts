import type { BrowserWindow, Rectangle } from 'electron';
import { readFileSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { bestEffort } from '../../files/errors.ts';
import type { Log } from '../../log.ts';

const USUAL = { width: 1366, height: 800 };
const SMALLEST = { width: 900, height: 560 };

const size = z.int().positive();
const placeSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: size, height: size }),
  isMaximised: z.boolean(),
});
type WindowPlace = z.output<typeof placeSchema>;

interface Frame extends Rectangle {
  readonly minWidth: number;
  readonly minHeight: number;
}

/** Nothing, if the file is absent or damaged. */
export function recallPlace(path: string): WindowPlace | undefined {
  return bestEffort(() => placeSchema.parse(JSON.parse(readFileSync(path, 'utf8'))));
}

export function rememberPlace(window: BrowserWindow, path: string, log: Log): void {
  // Followed by its events, since a minimised window does not say that it was maximised.
  let isMaximised = false;
  const save = (): void => {
    try {
      const place: WindowPlace = { bounds: window.getNormalBounds(), isMaximised };
      writeFileSync(path, JSON.stringify(place));
    } catch (error) {
      log.write(error);
    }
  };
  window
    .on('maximize', () => (isMaximised = true))
    .on('unmaximize', () => (isMaximised = false))
    .on('close', save)
    .on('session-end', save);
}

/** Wholly within the work area that held most of the window, or else centred on the primary one. */
export function fitPlace(
  saved: WindowPlace | undefined,
  primary: Rectangle,
  workAreas: readonly Rectangle[],
): { frame: Frame; isMaximised: boolean } {
  const last = saved && mostCovered(workAreas, saved.bounds);
  const area = last ?? primary;
  const minWidth = Math.min(SMALLEST.width, area.width);
  const minHeight = Math.min(SMALLEST.height, area.height);
  const wanted = saved?.bounds ?? USUAL;
  const width = within(wanted.width, minWidth, area.width);
  const height = within(wanted.height, minHeight, area.height);
  const [spareX, spareY] = [area.width - width, area.height - height];
  const x = area.x + (last ? within(saved.bounds.x - area.x, 0, spareX) : Math.floor(spareX / 2));
  const y = area.y + (last ? within(saved.bounds.y - area.y, 0, spareY) : Math.floor(spareY / 2));
  return {
    frame: { x, y, width, height, minWidth, minHeight },
    isMaximised: saved?.isMaximised ?? (spareX === 0 || spareY === 0),
  };
}

function mostCovered(areas: readonly Rectangle[], bounds: Rectangle): Rectangle | undefined {
  const covered = (area: Rectangle): number => {
    const along = (start: 'x' | 'y', length: 'width' | 'height'): number =>
      Math.min(area[start] + area[length], bounds[start] + bounds[length]) -
      Math.max(area[start], bounds[start]);
    return Math.max(0, along('x', 'width')) * Math.max(0, along('y', 'height'));
  };
  return areas.filter((area) => covered(area) > 0).sort((a, b) => covered(b) - covered(a))[0];
}

const within = (value: number, least: number, most: number): number =>
  Math.min(Math.max(value, least), most);
