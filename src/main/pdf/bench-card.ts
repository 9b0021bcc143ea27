import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { Formats } from '../../domain/language/formats.ts';
import type { Texts } from '../../domain/language/translation.ts';
import type { Glassware } from '../../domain/scenario/notebook.ts';
import { dosesIn, type Dose } from '../../domain/tasting/bench.ts';
import { departuresIn, type Entry, type Glass } from '../../domain/tasting/flight.ts';
import {
  FIGURE,
  section,
  shorten,
  SMALL,
  spanning,
  table,
  text,
  TEXT_WIDTH,
} from './document/blocks.ts';

export interface BenchWording {
  readonly words: Texts['bench'];
  readonly format: Formats;
  readonly glassware: Glassware;
  readonly nameOf: (id: string) => string;
  readonly contentsOf: (tank: string) => string | undefined;
  /** The variants that the checker does not accept. */
  readonly refused: ReadonlySet<Entry>;
}

const RECIPE_WIDTH = 305;
const GAP = 14;
const NAME_LENGTH = 120;
const CONTENTS_LENGTH = 48;
/** With more rows or notes a card may be taller than a page, and must be free to break. */
const SHORT_CARD = { doses: 12, characters: 1500 };

/** One glass: its letter, its doses, and beside them lines to write on. */
export function glassCard(glass: Glass, wording: BenchWording): Content {
  const { wine, recipe, entries } = glass;
  const { words } = wording;
  const titles = entries.map(({ title, isPreferred }) =>
    isPreferred ? `${title} ${words.preferred}` : title,
  );
  const notes = entries.flatMap(({ letter, notes }) =>
    notes.trim() ? words.notes(letter, notes.trim().replace(/(?<!\s)\s*[\n\t]\s*/g, ' / ')) : [],
  );
  const refused = entries.filter((entry) => wording.refused.has(entry));
  const departures = departuresIn(glass);
  const letters = entries.map(({ letter }) => letter).join(' = ');
  const name = shorten(wording.nameOf(wine), NAME_LENGTH);
  const card = [
    text(`${letters} · ${name}`, { fontSize: 13, bold: true }),
    text(shorten(titles.join(' = '), 2 * NAME_LENGTH), { marginBottom: 3 }),
    refused.map(({ letter }) => text(words.breaksLimits(letter), { bold: true, marginBottom: 3 })),
    departures.map((words) => text(`▲ ${words}`, { bold: true, marginBottom: 3 })),
    {
      columnGap: GAP,
      columns: [
        { width: RECIPE_WIDTH, stack: [doseTable(glass, wording)] },
        { width: '*', stack: [writingLines(words.senses)] },
      ],
    },
    notes.map((note) => text(note, { ...SMALL, marginTop: 4 })),
  ];
  const flows =
    dosesIn(recipe).length > SHORT_CARD.doses ||
    [...notes, ...departures].join().length > SHORT_CARD.characters;
  return section(card, { flows });
}

function doseTable({ recipe }: Glass, wording: BenchWording): Content {
  const { words, format, glassware, nameOf, contentsOf } = wording;
  const columns = [
    { heading: words.tank, width: 145 },
    { heading: words.share, width: 46, look: FIGURE },
    { heading: words.dose, width: 56, look: FIGURE },
    { heading: words.level, width: 58, look: FIGURE },
  ];
  const figure = figureWriter(format, glassware);
  const row = ({ from, share, millilitres, level, isTooSmall }: Dose): TableCell[] => {
    const isPreblend = recipe.preblends.some(({ id }) => id === from);
    const detail = isPreblend ? words.fromPreblend : contentsOf(from);
    const names = [
      `☐ ${shorten(nameOf(from), NAME_LENGTH)}`,
      detail && shorten(detail, CONTENTS_LENGTH),
    ];
    return [
      names.filter(Boolean).join(' · '),
      format.percent(share, share < 0.01 ? 3 : 1),
      text(`${isTooSmall ? '▲ ' : ''}${figure(millilitres)}`, { ...FIGURE, bold: true }),
      figure(level),
    ];
  };
  const stage = (title: string): TableCell[] =>
    spanning(columns.length, text(title, { bold: true }));
  const rows = [
    ...recipe.preblends.flatMap(({ id, doses }) => [
      stage(words.preblend(shorten(nameOf(id), NAME_LENGTH))),
      ...doses.map(row),
    ]),
    ...(recipe.preblends.length > 0 ? [stage(words.thenWine)] : []),
    ...recipe.wine.doses.map(row),
  ];
  return table({ columns, rows, width: RECIPE_WIDTH });
}

/** With the graduation's decimals, so that the figures of a column line up. */
function figureWriter(format: Formats, { graduation }: Glassware): (volume: number) => string {
  const digits = Math.ceil(-Math.log10(graduation));
  const figures = new Intl.NumberFormat(format.locale, {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    useGrouping: false,
  });
  return (volume) => figures.format(volume);
}

function writingLines(headings: readonly string[]): Content {
  return {
    layout: {
      hLineWidth: (line) => (line === 0 ? 0 : 0.5),
      vLineWidth: () => 0,
      hLineColor: () => '#888888',
      paddingLeft: () => 0,
      paddingRight: () => 0,
      paddingTop: (row) => (row === 0 ? 10 : 15),
    },
    table: {
      widths: [TEXT_WIDTH - RECIPE_WIDTH - GAP],
      body: headings.map((heading) => [text(heading, { ...SMALL, color: '#555555' })]),
    },
  };
}
