import type { BookAnalyte } from '../../domain/book/analyses/analyte.ts';
import type { Cellar } from '../../domain/book/cellar.ts';
import type { Claims, Order } from '../../domain/book/orders/order.ts';
import {
  isBlankSpec,
  profileOver,
  tightestShares,
  type ProfileSpec,
} from '../../domain/book/orders/profile.ts';
import { readOriginName } from '../../domain/book/wines/origin-names.ts';
import type { Vocabulary } from '../../domain/book/wines/vocabulary.ts';
import { writeComposition, writeName, writeOrigin } from '../../domain/import/cells/composition.ts';
import type { ExportTable } from '../../domain/import/export-table.ts';
import type { Language } from '../../domain/language/language.ts';
import { formatsFor, textsFor } from '../../domain/language/texts.ts';
import { levelCell, measuredIn, tableFrom, withUnit, type ExportColumn } from './columns.ts';

/** Only the columns that some order fills. */
function specColumns(
  analyte: BookAnalyte,
  orders: readonly Order[],
  language: Language,
): ExportColumn<Order>[] {
  const specOf = (order: Order): ProfileSpec | undefined =>
    order.profile.specs.find((spec) => spec.analyteId === analyte.id);
  const nameOf = (aspect: 'min' | 'max' | 'desired' | 'weight'): string =>
    `${analyte.names[language]} ${textsFor(language).fieldNames[aspect]}`;
  const levels = (['min', 'desired', 'max'] as const).map((aspect): ExportColumn<Order> => [
    withUnit(nameOf(aspect), analyte.shownUnit, language),
    (order) => {
      const level = specOf(order)?.[aspect] ?? null;
      const spec = specOf(order);
      // Or a book that has the order's style would fill the line in.
      if (spec && isBlankSpec(spec) && aspect === 'desired')
        return textsFor(language).exportCells.any;
      return level === null ? undefined : levelCell(analyte, level);
    },
  ]);
  const isWeighted = orders.some((order) => (specOf(order)?.weight ?? 1) !== 1);
  const weight: ExportColumn<Order>[] = isWeighted
    ? [[nameOf('weight'), (order) => specOf(order)?.weight]]
    : [];
  return [...levels, ...weight].filter(([, cell]) =>
    orders.some((order) => cell(order) !== undefined),
  );
}

function sharesCell({ profile }: Order, side: 'min' | 'max', language: Language): string {
  const parts = [...tightestShares(profile.shares).values()].flatMap(
    ({ variety, vintage, origin, [side]: share }) =>
      share === null
        ? []
        : [
            {
              variety: variety ?? undefined,
              vintage: vintage ?? undefined,
              origin: origin ?? undefined,
              share,
            },
          ],
  );
  return writeComposition(parts, formatsFor(language).decimalMark);
}

/** Yes or no as the order has it, or else the origin's kind where its name does not tell that. */
function protectionCell(
  { origin, appellation }: Claims,
  vocabulary: Vocabulary,
  language: Language,
): string {
  const words = textsFor(language).exportCells;
  if (appellation) return words.yes;
  const kind = origin === null ? null : vocabulary.kindOf(origin);
  return kind && kind !== readOriginName(origin ?? '').kind ? words.originKind[kind] : words.no;
}

/** With all that it has from its style and the settings, so that its row stands on its own. */
function standalone(order: Order, { styles, settings }: Cellar): Order {
  const style = styles.find(({ id }) => id === order.styleId);
  const profile = profileOver(style?.profile, order.profile);
  const dropsLine = ({ analyteId }: ProfileSpec): boolean =>
    style?.profile.specs.some((spec) => spec.analyteId === analyteId) ?? false;
  return {
    ...order,
    colour: order.colour ?? style?.colour ?? null,
    profile: {
      ...profile,
      specs: profile.specs.filter((spec) => !isBlankSpec(spec) || dropsLine(spec)),
    },
    claims: { ...order.claims, preset: order.claims.preset ?? settings.labelPreset },
  };
}

export function ordersTable(cellar: Cellar, language: Language): ExportTable {
  const { analytes, styles, settings, vocabulary } = cellar;
  const orders = cellar.orders.map((order) => standalone(order, cellar));
  const names = textsFor(language).fieldNames;
  const words = textsFor(language).exportCells;
  const colours = textsFor(language).bookTerms.colour;
  const { volume, price } = measuredIn(settings.volumeUnit, language);
  const countryOf = ({ claims: { origin } }: Order): string | undefined =>
    origin === null || vocabulary.kindOf(origin) === 'country'
      ? undefined
      : vocabulary.countryOf(origin);
  return tableFrom<Order>(textsFor(language).tableNames.orders, orders, [
    [names.reference, (order) => order.reference],
    [names.customer, (order) => order.customer],
    [names['due-date'], ({ dueDate }) => (dueDate === null ? null : { day: dueDate })],
    [names.status, (order) => words.status[order.status]],
    volume(names.volume, (order) => order.volume.desired),
    volume(names['volume-min'], (order) => order.volume.min),
    volume(names['volume-max'], (order) => order.volume.max),
    price(names['price-max'], (order) => order.maxPrice),
    [names.colour, ({ colour }) => colour && colours[colour]],
    [
      names['other-colours'],
      (order) => order.otherColours.map((colour) => colours[colour]).join(' + '),
    ],
    [names.variety, ({ claims }) => claims.varieties.map(writeName).join(' + ')],
    [names.vintage, ({ claims }) => claims.vintage],
    [names.origin, ({ claims }) => writeOrigin(claims.origin ?? undefined)],
    [names['protected-origin'], ({ claims }) => protectionCell(claims, vocabulary, language)],
    ...(orders.some(countryOf)
      ? [[names['origin-country'], countryOf] as ExportColumn<Order>]
      : []),
    [withUnit(names['label-alcohol'], '% vol', language), ({ claims }) => claims.alcohol],
    [names['label-rules'], ({ claims }) => claims.preset && words.preset[claims.preset]],
    [names.style, ({ styleId }) => styles.find(({ id }) => id === styleId)?.name],
    ...analytes.flatMap((analyte) => specColumns(analyte, orders, language)),
    [names['hue-min'], ({ profile }) => profile.hue.min],
    [names['hue-max'], ({ profile }) => profile.hue.max],
    [names['shares-min'], (order) => sharesCell(order, 'min', language)],
    [names['shares-max'], (order) => sharesCell(order, 'max', language)],
    [names.importance, (order) => order.importance],
    [names['sources-max'], (order) => order.maxSources],
    [names.note, (order) => order.note],
  ]);
}
