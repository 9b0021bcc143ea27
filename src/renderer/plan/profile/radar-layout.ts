interface Spoke {
  /** In degrees, clockwise from the right. */
  readonly angle: number;
  /** CSS that sets the axis's name at its end. */
  readonly labelStyle: string;
}

interface RadarLayout {
  readonly radius: number;
  /** Level names would run into each other at the top and bottom, so each lies along its axis. */
  readonly isCrowded: boolean;
  readonly spokes: readonly Spoke[];
}

const MOST_LEVEL_NAMES = 14;

/** In pixels. */
const ROOM = { beside: 78, above: 36, crowded: 66, gap: 5, widestName: 130 };

/** It depends on the room alone, never on the figures, so the radar holds still as they change. */
export function layOut(axes: number, width: number, height: number): RadarLayout {
  const isCrowded = axes > MOST_LEVEL_NAMES;
  const [beside, above] = isCrowded ? [ROOM.crowded, ROOM.crowded] : [ROOM.beside, ROOM.above];
  const radius = Math.floor(Math.min(width / 2 - beside, height / 2 - above));

  const spokes = Array.from({ length: axes }, (_, index): Spoke => {
    const angle = (360 * index) / axes - 90;
    const [x, y] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
    const reach = radius + ROOM.gap;
    const toEdge = Math.min(width / 2 / Math.abs(x), height / 2 / Math.abs(y)) - reach;
    const place = isCrowded
      ? alongAxis(angle, x, toEdge)
      : level(x, y, width / 2 - reach * Math.abs(x), reach * Math.sin((2 * Math.PI) / axes));
    const style = {
      left: `calc(50% + ${px(reach * x)})`,
      top: `calc(50% + ${px(reach * y)})`,
      ...place,
    };
    return {
      angle,
      labelStyle: Object.entries(style)
        .map((rule) => rule.join(': '))
        .join('; '),
    };
  });
  return { radius, isCrowded, spokes };
}

const px = (length: number): string => `${length.toFixed(1)}px`;

function alongAxis(angle: number, x: number, room: number): Record<string, string> {
  const isLeft = x < -1e-9;
  return {
    'max-width': px(Math.min(room, ROOM.widestName)),
    translate: isLeft ? '-100% -50%' : '0 -50%',
    'transform-origin': isLeft ? 'right' : 'left',
    rotate: `${isLeft ? angle + 180 : angle}deg`,
  };
}

/** `aside` is how far to the side of the topmost axis its neighbours end. */
function level(x: number, y: number, room: number, aside: number): Record<string, string> {
  const side = Math.abs(x) < 0.1 ? 0 : Math.sign(x);
  // A name at the very top or bottom stands clear of its neighbours, which lean away from it.
  const lift = side === 0 ? y : 0.7 * y * Math.abs(y);
  const widest = side === 0 ? Math.max(0.75 * ROOM.widestName, 2 * aside) : ROOM.widestName;
  return {
    'max-width': px(Math.min(room, widest)),
    // The room above and below is for a name and its level.
    '--lines': side === 0 ? '1' : '2',
    translate: `${50 * (side - 1)}% ${(50 * (lift - 1)).toFixed(1)}%`,
    'text-align': side === 0 ? 'center' : side > 0 ? 'left' : 'right',
  };
}
