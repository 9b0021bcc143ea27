import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { SheetBlend } from '../../../domain/cellar-work/sheet/content.ts';
import { sumOf } from '../../../domain/collections.ts';
import { formatsFor, textsFor } from '../../../domain/language/texts.ts';
import type { Wording } from '../../../domain/plan/wording.ts';
import { roundShareDown } from '../../../domain/tracing/label.ts';
import { fromMillilitres } from '../../../domain/units.ts';
import { FIGURE, HEADING, KEY, section, SMALL, table, text, warning } from '../document/blocks.ts';
import { describeLimits } from './expected-wine.ts';
import { radar } from './radar.ts';

/** What the office copy adds: a page for each blend, after the work, so that it can be taken off. */
export function officePages(blends: readonly SheetBlend[], wording: Wording): Content {
  const words = textsFor(wording.language).officeCopy;
  return blends.map((blend) => ({
    pageBreak: 'before',
    stack: [
      text(words.title),
      text(blend.id, HEADING),
      section(costTable(blend, wording), { flows: true }),
      labelSection(blend, wording),
      radar(blend.analysis, wording.language),
    ],
  }));
}

function costTable({ volume, office }: SheetBlend, wording: Wording): Content {
  const { language, volumeUnit } = wording;
  const { officeCopy: words, common } = textsFor(language);
  const format = formatsFor(language);
  const price = (perLitre: number | null): string =>
    perLitre === null ? words.unknown : wording.price(perLitre);
  const money = (amount: number | null): string =>
    amount === null ? words.unknown : format.money(amount);
  const ingredients = office.recipe.map(({ id, lot, share, ...one }) => {
    const litres = fromMillilitres(one.volume);
    const cost = one.price === null ? null : one.price * litres;
    const figures = [wording.volume(litres), format.percent(share), price(one.price), money(cost)];
    return [text(id, { bold: true }), lot ?? '', ...figures];
  });
  const litres = fromMillilitres(volume);
  const wineCost = sumOf(office.recipe, (one) => (one.price ?? NaN) * fromMillilitres(one.volume));
  const [ofWine, ofLosses] =
    office.cost === null ? [null, null] : [wineCost, Math.max(0, office.cost - wineCost)];
  const sumRow = (name: string, detail: string, figures: string[], bold = true): TableCell[] => [
    text(name, { bold }),
    detail,
    ...figures.map((figure) => text(figure, { ...FIGURE, bold })),
  ];
  const figuresOf = (cost: number | null): string[] => [
    price(cost === null ? null : cost / litres),
    money(cost),
  ];
  const whole = [wording.volume(litres), format.percent(1)];
  const sums = [
    sumRow(words.wineAlone, words.beforeLosses, [...whole, ...figuresOf(ofWine)]),
    sumRow(words.losses, '', ['', '', ...figuresOf(ofLosses)], false),
    sumRow(words.total, words.withLosses, ['', '', ...figuresOf(office.cost)]),
  ];
  const per = textsFor(language).bookTerms.perVolume[volumeUnit];
  const columns = [
    { heading: words.source, width: 100 },
    { heading: common.lot, width: 140 },
    { heading: common.volume, width: 75, look: FIGURE },
    { heading: common.share, width: 50, look: FIGURE },
    { heading: words.price(per), width: 83, look: FIGURE },
    { heading: common.cost, width: 75, look: FIGURE },
  ];
  const cap = office.maxPrice === null ? '' : words.priceLimit(price(office.maxPrice), per);
  return [
    table({ caption: text(words.costs, KEY), columns, rows: [...ingredients, ...sums] }),
    cap ? text(cap, { marginTop: 3 }) : [],
  ];
}

function labelSection({ office }: SheetBlend, { language }: Wording): Content {
  const { claims, shares, labelFaults } = office;
  if (!claims) return [];
  const { officeCopy: words, common } = textsFor(language);
  const format = formatsFor(language);
  const said = [
    claims.varieties.join(', '),
    claims.vintage,
    claims.origin && (claims.appellation ? words.appellation(claims.origin) : claims.origin),
    claims.alcohol && format.measure(claims.alcohol, '% vol'),
  ].filter(Boolean);
  const percent = (share: number): string => format.percent(share, 2);
  const columns = [
    { heading: words.wine, width: 3 },
    { heading: common.share, width: 1, look: FIGURE },
    { heading: words.required, width: 1, look: FIGURE },
  ];
  const rows = shares.map((limit) => [
    limit.subject,
    percent(roundShareDown(limit.share)),
    describeLimits(limit, percent, language),
  ]);
  const rules = claims.preset
    ? words.rules(textsFor(language).bookTerms.market[claims.preset])
    : '';
  return section(
    [
      text(words.label, KEY),
      text(said.join(' · ') || (labelFaults.length > 0 ? words.noneHolds : words.noClaim), {
        fontSize: 11,
        margin: [0, 2, 0, 4],
      }),
      rows.length > 0 ? table({ columns, rows }) : [],
      labelFaults.map((fault) => ({ marginTop: 4, stack: [warning(fault)] })),
      text(rules, { ...SMALL, marginTop: 3 }),
    ],
    { flows: true },
  );
}
