export const CANVAS = { width: 80, height: 100 };

/** SVG paths on the canvas. */
interface Shape {
  /** Each is filled to the vessel's level. */
  readonly bodies: readonly string[];
  readonly fittings: string;
  readonly sheen: string;
}

const CENTRE = CANVAS.width / 2;
const FLOOR = CANVAS.height - 2;

/** From 0 to 1. The root keeps a small vessel legible beside one a hundred times larger. */
export function sizeOf(capacity: number, largest: number): number {
  return Math.sqrt(capacity / largest);
}

/** A domed cylinder with a conical floor, on legs, with a hatch and a valve. */
export function tankOf(size: number): Shape {
  const radius = 14 + 17 * size;
  const [left, right] = [CENTRE - radius, CENTRE + radius];
  const base = FLOOR - 11;
  const shoulder = base - (26 + 46 * size);
  const dome = 8;
  return {
    bodies: [
      `M${left} ${shoulder}A${radius} ${dome} 0 0 1 ${right} ${shoulder}V${base}L${CENTRE} ${base + 5}L${left} ${base}Z`,
    ],
    fittings: `M${CENTRE - 6} ${shoulder - dome}v-4h12v4M${left + 4} ${base}V${FLOOR}M${right - 4} ${base}V${FLOOR}M${CENTRE} ${base + 5}v3h5`,
    sheen: `M${left + 6} ${shoulder + 3}V${base - 5}`,
  };
}

/** The heads of three barrels, stacked on a beam. */
export function barrelsOf(size: number): Shape {
  const radius = 13 + 4 * size;
  const spacing = radius + 1.5;
  const lower = FLOOR - 2 - radius;
  const centres = [
    { x: CENTRE - spacing, y: lower },
    { x: CENTRE + spacing, y: lower },
    { x: CENTRE, y: lower - Math.sqrt(3) * spacing },
  ];
  const halfCircle = (width: number): string => `a${radius} ${radius} 0 0 1 ${width} 0`;
  const inner = radius - 5;
  return {
    bodies: centres.map(
      ({ x, y }) => `M${x - radius} ${y}${halfCircle(2 * radius)}${halfCircle(-2 * radius)}Z`,
    ),
    fittings: `M${CENTRE - 2 * spacing} ${FLOOR}H${CENTRE + 2 * spacing}`,
    sheen: centres
      .map(
        ({ x, y }) => `M${x - inner} ${y}a${inner} ${inner} 0 0 1 ${inner * 0.6} ${-inner * 0.9}`,
      )
      .join(''),
  };
}
