import type { CanvasElement, Content, Point } from 'pdfmake/interfaces.js';
import type { SheetLevel } from '../../../domain/cellar-work/sheet/content.ts';
import type { Language } from '../../../domain/language/language.ts';
import { formatsFor, textsFor } from '../../../domain/language/texts.ts';
import { KEY, section, shorten, SMALL, text, TEXT_WIDTH } from '../document/blocks.ts';

/** In points. */
const SIZE = { radius: 105, above: 28, label: 140, gap: 6, bar: 5, line: 10 };
const CENTRE = { x: TEXT_WIDTH / 2, y: SIZE.radius + SIZE.above };
const GREY = '#808080';

/** An axis has its minimum at -1, its desired level at 0 and its maximum at 1. */
const AXIS = { centre: -1.8, end: 1.3 };
/** Without a limit, a half of an axis spans this fraction of its middle. */
const OPEN_REACH = 0.25;
/** The names of more would run into each other. The table of analyses has them all. */
const MOST_AXES = 16;
const NAME_LENGTH = 30;

/** Where the expected level lies on its axis. Each half is stretched to its own limit. */
export function positionOf({ expected, min, desired, max }: SheetLevel): number {
  const open = (level: number): number => Math.abs(level) * OPEN_REACH || 1;
  const between =
    min === null ? (max ?? 0) - open(max ?? 0) : (min + (max ?? min + 2 * open(min))) / 2;
  const middle = desired ?? between;
  const limit = expected < middle ? min : max;
  const reach = limit === null || limit === middle ? open(middle) : Math.abs(limit - middle);
  return Math.max(-AXIS.end, Math.min(AXIS.end, (expected - middle) / reach));
}

/** The wine against its order, in black and white. Nothing, if the order asks for no level. */
export function radar(analysis: readonly SheetLevel[], language: Language): Content {
  const axes = analysis
    .filter(({ min, desired, max }) => (min ?? desired ?? max) !== null)
    .slice(0, MOST_AXES)
    .map((level, index, { length }) => ({ level, angle: 2 * Math.PI * (index / length - 0.25) }));
  if (axes.length === 0) return [];
  const { officeCopy: words, common } = textsFor(language);
  const points = axes.map(({ level, angle }) => pointAt(angle, radiusOf(positionOf(level))));
  const canvas: CanvasElement[] = [
    // It gives the drawing its height, names included.
    { type: 'rect', x: 0, y: 0, w: TEXT_WIDTH, h: 2 * CENTRE.y, lineColor: 'white' },
    {
      type: 'ellipse',
      ...CENTRE,
      r1: radiusOf(0),
      r2: radiusOf(0),
      lineColor: GREY,
      lineWidth: 0.5,
    },
    ...axes.flatMap(({ level, angle }) => axisOf(level, angle)),
    {
      type: 'polyline',
      points,
      closePath: true,
      lineWidth: points.length > 2 ? 2 : 0.01,
      lineColor: 'black',
    },
    ...points.map((point): CanvasElement => ({
      type: 'ellipse',
      ...point,
      r1: 3,
      r2: 3,
      color: 'black',
    })),
  ];
  return section([
    text(common.profile, KEY),
    text(words.radarKey, { ...SMALL, marginBottom: 4 }),
    { canvas },
    ...axes.map(({ level, angle }) => nameOf(level, angle, language)),
  ]);
}

function radiusOf(position: number): number {
  return (SIZE.radius * (position - AXIS.centre)) / (AXIS.end - AXIS.centre);
}

function pointAt(angle: number, radius: number, from: Point = CENTRE): Point {
  return { x: from.x + radius * Math.cos(angle), y: from.y + radius * Math.sin(angle) };
}

function axisOf({ min, desired, max }: SheetLevel, angle: number): CanvasElement[] {
  const bar = (limit: number | null, side: number): CanvasElement[] => {
    if (limit === null) return [];
    const middle = pointAt(angle, radiusOf(limit === desired ? 0 : side));
    const points = [-1, 1].map((way) => pointAt(angle + Math.PI / 2, way * SIZE.bar, middle));
    return [{ type: 'polyline', points, lineWidth: 1.5, lineColor: 'black' }];
  };
  const points = [CENTRE, pointAt(angle, SIZE.radius)];
  return [
    { type: 'polyline', points, lineWidth: 0.5, lineColor: GREY },
    ...bar(min, -1),
    ...bar(max, 1),
  ];
}

/** Placed from the foot of the drawing, which it follows. */
function nameOf({ name, expected, unit }: SheetLevel, angle: number, language: Language): Content {
  const { x, y } = pointAt(angle, SIZE.radius + SIZE.gap);
  const side = Math.abs(Math.cos(angle)) < 0.1 ? 0 : Math.sign(Math.cos(angle));
  const lift = side === 0 ? Math.sin(angle) : 0.3 * Math.sin(angle);
  const format = formatsFor(language);
  const stack = [
    text(shorten(name, NAME_LENGTH), { ...SMALL, bold: true }),
    text(format.measure(expected, format.unit(unit)), SMALL),
  ];
  return {
    relativePosition: {
      x: x + ((side - 1) * SIZE.label) / 2,
      y: y + (lift - 1) * SIZE.line - 2 * CENTRE.y,
    },
    alignment: side === 0 ? 'center' : side > 0 ? 'left' : 'right',
    columns: [{ width: SIZE.label, stack }],
  };
}
