import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { PrintedRange, SheetLevel } from '../../../domain/cellar-work/sheet/content.ts';
import { isOutside } from '../../../domain/cellar-work/sheet/levels.ts';
import { sumOf } from '../../../domain/collections.ts';
import { sharesBy, TRAITS, type Part, type TraitShare } from '../../../domain/composition.ts';
import type { Language } from '../../../domain/language/language.ts';
import { formatsFor, textsFor } from '../../../domain/language/texts.ts';
import { FIGURE, fitsOnPage, shorten, SMALL, table, text, TEXT_WIDTH } from '../document/blocks.ts';

export interface ExpectedWine {
  readonly analysis: readonly SheetLevel[];
  readonly composition: readonly Part[];
}

const GAP = 8;
const HEADING_NAME_LENGTH = 100;
const ANALYSIS_WIDTH = 307;
const MOST_SHARES = 8;

/** The analysis and the composition that a blend should have, side by side, and never its price. */
export function expectedWine(
  name: string,
  { analysis, composition }: ExpectedWine,
  language: Language,
): Content {
  const makeUp = compositionTable(composition, language);
  const tables = [analysisTable(analysis, language, makeUp ? ANALYSIS_WIDTH : TEXT_WIDTH), makeUp];
  const columns = tables.flatMap((content) =>
    content ? [{ width: 'auto', stack: [content] }] : [],
  );
  if (columns.length === 0) return [];
  // It names its wine, since it may fall on the page after the steps.
  const heading = textsFor(language).expectedWine.expectedOf(shorten(name, HEADING_NAME_LENGTH));
  const traits = TRAITS.flatMap((trait) => sharesBy(composition, trait).slice(0, MOST_SHARES + 1));
  return {
    unbreakable:
      fitsOnPage(analysis.map((level) => level.name)) &&
      fitsOnPage(traits.map(({ value }) => value ?? '')),
    marginTop: GAP,
    stack: [text(heading, { bold: true, marginBottom: 3 }), { columnGap: GAP, columns }],
  };
}

function analysisTable(
  analysis: ExpectedWine['analysis'],
  language: Language,
  width: number,
): Content | undefined {
  if (analysis.length === 0) return undefined;
  const format = formatsFor(language);
  const { expectedWine: words, common } = textsFor(language);
  const rows = analysis.map((level): TableCell[] => {
    const { name, unit, expected, estimated } = level;
    const figure = (estimated ? '≈\u00a0' : '') + format.measure(expected, format.unit(unit));
    const outside = isOutside(level, expected)
      ? text(words.outside, { ...FIGURE, bold: true })
      : [];
    const limits = describeLimits(level, (limit) => format.measure(limit), language);
    return [name, [text(figure, FIGURE), outside], limits, ''];
  });
  const columns = [
    { heading: words.analysis, width: 96 },
    { heading: words.expected, width: 92, look: FIGURE },
    { heading: common.limits, width: 72, look: FIGURE },
    { heading: words.measured, width: 55 },
  ];
  const hasEstimate = analysis.some(({ estimated }) => estimated);
  return [
    table({ columns, rows, width }),
    hasEstimate ? text(words.estimate, { ...SMALL, marginTop: 2 }) : [],
  ];
}

export function describeLimits(
  limits: PrintedRange,
  write: (limit: number) => string,
  language: Language,
): string {
  const [min, max] = [limits.min, limits.max].map((limit) => (limit === null ? '' : write(limit)));
  if (min && max) return textsFor(language).expectedWine.between(min, max);
  if (min) return `≥\u00a0${min}`;
  return max ? `≤\u00a0${max}` : '';
}

function compositionTable(composition: readonly Part[], language: Language): Content | undefined {
  const format = formatsFor(language);
  const { expectedWine: words, common } = textsFor(language);
  const rows = TRAITS.flatMap((trait) => {
    const shares = sharesBy(composition, trait);
    if (shares.every(({ value }) => value === null)) return [];
    return shortList(shares, words.others).map(({ value, share }, index) => [
      index === 0 ? common[trait] : '',
      value ?? `(${words.unknown})`,
      format.percent(share),
    ]);
  });
  if (rows.length === 0) return undefined;
  const columns = [
    { heading: common.composition, width: 65 },
    { heading: '', width: 91 },
    { heading: words.expected, width: 52, look: FIGURE },
  ];
  return table({ columns, rows, width: TEXT_WIDTH - ANALYSIS_WIDTH - GAP });
}

/** An old wine holds traces of dozens of others, which the cellar need not read. */
function shortList(shares: TraitShare[], others: (count: number) => string): TraitShare[] {
  const known = shares.filter(({ value }) => value !== null);
  if (known.length <= MOST_SHARES) return shares;
  const rest = known.splice(MOST_SHARES - 1);
  const together = { value: others(rest.length), share: sumOf(rest, ({ share }) => share) };
  return [...known, together, ...shares.filter(({ value }) => value === null)];
}
