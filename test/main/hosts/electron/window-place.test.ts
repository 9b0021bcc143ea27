import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fitPlace, recallPlace } from '../../../../src/main/hosts/electron/window-place.ts';
import { scratchFolder } from '../../../support/hosts.ts';

const PRIMARY = { x: 0, y: 0, width: 1920, height: 1040 };
const ON_THE_LEFT = { x: -1366, y: 0, width: 1366, height: 728 };
const left = { bounds: { x: -1200, y: 20, width: 1000, height: 600 }, isMaximised: true };

it('centres a first window on a large screen', () => {
  expect(fitPlace(undefined, PRIMARY, [PRIMARY])).toMatchObject({
    frame: { x: 277, y: 120, width: 1366, height: 800 },
    isMaximised: false,
  });
});

it('goes back to a second screen, or to the first once that is unplugged', () => {
  const placed = fitPlace(left, PRIMARY, [PRIMARY, ON_THE_LEFT]);
  expect(placed).toMatchObject({ frame: left.bounds, isMaximised: true });
  expect(fitPlace(left, PRIMARY, [PRIMARY]).frame).toMatchObject({ x: 460, y: 220, width: 1000 });
});

it('always lies wholly on one screen, and can be as small as that screen', () => {
  const position = fc.integer({ min: -3000, max: 3000 });
  const size = fc.integer({ min: 1, max: 4000 });
  const rectangle = fc.record({ x: position, y: position, width: size, height: size });
  const saved = fc.option(fc.record({ bounds: rectangle }), { nil: undefined });
  const fits = fc.property(saved, fc.array(rectangle, { minLength: 1 }), (place, areas) => {
    const { x, y, width, height, minWidth, minHeight } = fitPlace(place, areas[0], areas).frame;
    const holds = (area) =>
      x >= area.x &&
      y >= area.y &&
      x + width <= area.x + area.width &&
      y + height <= area.y + area.height;
    return areas.some(holds) && minWidth <= width && minHeight <= height;
  });
  fc.assert(fits, { seed: 1, numRuns: 500 });
});

it.each(['', '{"bounds":', 'null', JSON.stringify(left).replace('1000', '-1')])(
  'ignores a file that holds %j',
  (text) => {
    const path = join(scratchFolder(), 'window.json');
    writeFileSync(path, text);
    expect(recallPlace(path)).toBeUndefined();
  },
);
