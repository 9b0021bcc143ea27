import { toShownUnit } from '../../../../domain/book/analyses/analyte.ts';
import type { Colour } from '../../../../domain/book/fields.ts';
import type { OrderDraft } from '../../../../domain/book/orders/order.ts';
import { profileOver, tightestShares } from '../../../../domain/book/orders/profile.ts';
import type { Field } from '../../../../domain/import/fields.ts';
import { inEveryLanguage, LANGUAGES, type Language } from '../../../../domain/language/language.ts';
import type { Difference } from '../../../../domain/language/phrases.ts';
import { formatsFor, textsFor } from '../../../../domain/language/texts.ts';
import { fromMillilitres, fromPricePerLitre, type Millilitres } from '../../../../domain/units.ts';
import type { RowContext } from '../../rows/row-reader.ts';
import { SPAN_SIDES, type SpanSide } from './spans.ts';

/** An order's terms in one language, each under a key that is the same in all. */
function termsOf(
  order: OrderDraft,
  { cellar, analytes }: RowContext,
  language: Language,
): Map<string, { name: string; value: string }> {
  const f = formatsFor(language);
  const { fieldNames: names, exportCells: words, bookTerms } = textsFor(language);
  const unit = cellar.settings.volumeUnit;
  const style = cellar.styles.find(({ id }) => id === order.styleId);
  const { specs, hue, shares } = profileOver(style?.profile, order.profile);
  const { claims } = order;

  const terms = new Map<string, { name: string; value: string }>();
  const put = <Value>(
    key: string,
    name: string,
    value: Value | null | undefined,
    write: (value: Value) => string,
  ): void => {
    const text = value === null || value === undefined ? '' : write(value);
    if (text !== '') terms.set(key, { name, value: text });
  };
  const field = <Value>(
    key: Field,
    value: Value | null | undefined,
    write: (value: Value) => string = String,
  ): void => put(key, names[key], value, write);
  const volume = (amount: Millilitres): string =>
    `${f.number(fromMillilitres(amount, unit), 3)}\u00a0${unit}`;
  const number = (value: number): string => f.number(value);
  const colour = (each: Colour): string => bookTerms.colour[each];

  field('reference', order.reference);
  field('customer', order.customer);
  field('due-date', order.dueDate, (day) => f.date(day));
  field('status', words.status[order.status]);
  field('volume-min', order.volume.min, volume);
  field('volume', order.volume.desired, volume);
  field('volume-max', order.volume.max, volume);
  field(
    'price-max',
    order.maxPrice,
    (price) => `${f.number(fromPricePerLitre(price, unit), 4)}/${unit}`,
  );
  field('colour', order.colour ?? style?.colour, colour);
  field('other-colours', order.otherColours.map(colour).join(' + '));
  field('variety', claims.varieties.join(' + '));
  field('vintage', claims.vintage);
  field('origin', claims.origin);
  field('protected-origin', claims.appellation ? words.yes : words.no);
  field('label-alcohol', claims.alcohol, number);
  field('label-rules', words.preset[claims.preset ?? cellar.settings.labelPreset]);
  field('style', style?.name);
  for (const spec of specs) {
    const analyte =
      cellar.analytes.find(({ id }) => id === spec.analyteId) ?? analytes.get(spec.analyteId);
    if (!analyte) continue;
    const nameOf = (aspect: SpanSide | 'weight'): string =>
      `${analyte.names[language]} ${names[aspect]}`;
    for (const side of SPAN_SIDES) {
      put(`${side}:${analyte.id}`, nameOf(side), spec[side], (level) =>
        f.measure(toShownUnit(analyte, level), f.unit(analyte.shownUnit)),
      );
    }
    put(`weight:${analyte.id}`, nameOf('weight'), spec.weight === 1 ? null : spec.weight, number);
  }
  for (const side of ['min', 'max'] as const) {
    field(`hue-${side}`, hue[side], number);
    for (const [key, { variety, vintage, origin, [side]: share }] of tightestShares(shares)) {
      const part = [variety, vintage, origin].filter(Boolean).join(' ');
      put(`shares-${side}:${key}`, `${part} ${names[side]}`, share, (each) => f.percent(each, 2));
    }
  }
  field('importance', order.importance, number);
  field('sources-max', order.maxSources);
  field('note', order.note);
  return terms;
}

/** Each term that differs, with its old and its new value. What a style gives counts too. */
export function differencesBetween(
  former: OrderDraft,
  order: OrderDraft,
  context: RowContext,
): Difference[] {
  const written = new Map(
    LANGUAGES.map((language) => [
      language,
      { from: termsOf(former, context, language), to: termsOf(order, context, language) },
    ]),
  );
  const keys = [...written.values()].flatMap(({ from, to }) => [...from.keys(), ...to.keys()]);
  return [...new Set(keys)]
    .map((key) => {
      const term = (
        end: 'from' | 'to',
        language: Language,
      ): { name: string; value: string } | undefined => written.get(language)?.[end].get(key);
      return {
        name: inEveryLanguage(
          (language) => (term('to', language) ?? term('from', language))?.name ?? '',
        ),
        from: inEveryLanguage((language) => term('from', language)?.value ?? ''),
        to: inEveryLanguage((language) => term('to', language)?.value ?? ''),
      };
    })
    .filter(({ from, to }) => from.en !== to.en);
}
