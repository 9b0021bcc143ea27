import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { lookUp } from '../../domain/collections.ts';
import { sharesBy, TRAITS } from '../../domain/composition.ts';
import { catalogue } from '../../domain/language/catalogue.ts';
import type { Formats } from '../../domain/language/formats.ts';
import type { WineOutcome } from '../../domain/plan/blend.ts';
import type { Problem, Spec } from '../../domain/problem/schema.ts';
import { FIGURE, shorten, table, text, TEXT_WIDTH } from './blocks.ts';
import type { Wording } from './step-tables.ts';

const texts = catalogue(
  () => ({
    expectedOf: (wine: string) => `What to expect of ${wine}`,
    analysis: 'Analysis',
    expected: 'Expected',
    limits: 'Limits',
    measured: 'Measured',
    alcohol: 'alcohol',
    between: (min: string, max: string) => `${min} to ${max}`,
    composition: 'Composition',
    variety: 'Variety',
    vintage: 'Vintage',
    origin: 'Origin',
    unknown: 'unknown',
  }),
  () => ({
    expectedOf: (wine) => `Résultat attendu pour ${wine}`,
    analysis: 'Analyse',
    expected: 'Attendu',
    limits: 'Limites',
    measured: 'Mesuré',
    alcohol: 'alcool',
    between: (min, max) => `${min} à ${max}`,
    composition: 'Composition',
    variety: 'Cépage',
    vintage: 'Millésime',
    origin: 'Origine',
    unknown: 'inconnu',
  }),
);

const GAP = 8;
const HEADING_NAME_LENGTH = 100;
const ANALYSIS_WIDTH = 305;

/** The analysis and the composition that a blend should have, side by side, and never its price. */
export function expectedWine(
  problem: Problem,
  wine: WineOutcome,
  { format, nameOf }: Wording,
): Content {
  const tables = [analysisTable(problem, wine, format), compositionTable(wine, format)];
  const columns = tables.flatMap((content) =>
    content ? [{ width: 'auto', stack: [content] }] : [],
  );
  if (columns.length === 0) return [];
  // It names its wine, since it may fall on the page after the steps.
  const heading = texts(format.language).expectedOf(shorten(nameOf(wine.id), HEADING_NAME_LENGTH));
  return {
    unbreakable: true,
    marginTop: GAP,
    stack: [text(heading, { bold: true, marginBottom: 3 }), { columnGap: GAP, columns }],
  };
}

function analysisTable(problem: Problem, wine: WineOutcome, format: Formats): Content | undefined {
  const words = texts(format.language);
  const specs = [...problem.preblends, ...problem.targets].find(({ id }) => id === wine.id)?.specs;
  const rows = problem.analytes.flatMap(({ id, unit }): TableCell[][] => {
    const level = lookUp(wine.analysis, id);
    if (level === undefined) return [];
    const name = text(id === 'alcohol' ? words.alcohol : id);
    const limits = text(describeLimits(lookUp(specs, id), format), FIGURE);
    return [[name, text(format.measure(level, unit), FIGURE), limits, text('')]];
  });
  if (rows.length === 0) return undefined;
  const columns = [
    { heading: words.analysis, width: 100 },
    { heading: words.expected, width: 75, look: FIGURE },
    { heading: words.limits, width: 72, look: FIGURE },
    { heading: words.measured, width: 58 },
  ];
  return table({ columns, rows, width: ANALYSIS_WIDTH });
}

function describeLimits(spec: Pick<Spec, 'min' | 'max'> | undefined, format: Formats): string {
  const [min, max] = [spec?.min, spec?.max].map((limit) =>
    limit === undefined ? undefined : format.measure(limit),
  );
  if (min && max) return texts(format.language).between(min, max);
  if (min) return `≥\u00a0${min}`;
  return max ? `≤\u00a0${max}` : '';
}

function compositionTable(wine: WineOutcome, format: Formats): Content | undefined {
  const words = texts(format.language);
  const rows = TRAITS.flatMap((trait) => {
    const shares = sharesBy(wine.composition, trait);
    if (shares.every(({ value }) => value === null)) return [];
    return shares.map(({ value, share }, index) => [
      text(index === 0 ? words[trait] : ''),
      text(value ?? `(${words.unknown})`),
      text(format.percent(share), FIGURE),
    ]);
  });
  if (rows.length === 0) return undefined;
  const columns = [
    { heading: words.composition, width: 64 },
    { heading: '', width: 100 },
    { heading: words.expected, width: 48, look: FIGURE },
  ];
  return table({ columns, rows, width: TEXT_WIDTH - ANALYSIS_WIDTH - GAP });
}
