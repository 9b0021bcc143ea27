import { nameKey } from '../../../../domain/book/names.ts';
import {
  MOST_SOURCES,
  type Claims,
  type OrderDraft,
} from '../../../../domain/book/orders/order.ts';
import type { Style } from '../../../../domain/book/orders/profile.ts';
import { TRAITS, type Part, type Trait, type Traits } from '../../../../domain/composition.ts';
import { readColours } from '../../../../domain/import/cells/colour.ts';
import { ANY } from '../../../../domain/import/cells/placeholders.ts';
import { marginIn, rangeIn } from '../../../../domain/import/cells/range.ts';
import type { Field } from '../../../../domain/import/fields.ts';
import { asMillilitres, minus, plus, type Millilitres } from '../../../../domain/units.ts';
import type { RowReader } from '../../rows/row-reader.ts';
import { colourIn, partsIn } from '../../rows/wine-cells.ts';
import { updated } from '../book-write.ts';
import { claimsAppellation } from './claimed-origins.ts';
import { readPreset, readStatus } from './order-words.ts';
import { profileAfter } from './read-profile.ts';
import { sharesUnder } from './read-shares.ts';
import { isCrossed, restated } from './spans.ts';

const sameNames = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.map(nameKey).join('\n') === b.map(nameKey).join('\n');

/** A cell of volume may hold a range, or a margin as in "5000 ± 5%". */
function volumesIn(reader: RowReader): Partial<Record<'min' | 'desired' | 'max', Millilitres>> {
  const { text } = reader.cell('volume');
  const [low, high] = rangeIn(text) ?? [];
  if (low && high) return { min: reader.volume('volume', low), max: reader.volume('volume', high) };
  const around = marginIn(text);
  const desired = reader.volume('volume', around?.centre);
  if (!around || desired === undefined) return { desired };
  const reach = around.margin.endsWith('%')
    ? Math.round(
        asMillilitres((desired * (reader.number('volume', { text: around.margin }) ?? 0)) / 100),
      )
    : (reader.volume('volume', around.margin) ?? 0);
  return { min: Math.max(minus(desired, reach), 0), desired, max: plus(desired, reach) };
}

function volumeAfter(reader: RowReader, kept: OrderDraft['volume']): OrderDraft['volume'] {
  const { min, desired, max } = volumesIn(reader);
  const isWhole = max !== undefined;
  const stated = (field: Field, volume: Millilitres | undefined): Millilitres | null | undefined =>
    volume || (isWhole || reader.column(field) ? null : undefined);
  const volume = restated(kept, {
    min: stated('volume-min', reader.volume('volume-min') ?? min),
    desired: stated('volume', desired),
    max: stated('volume-max', reader.volume('volume-max') ?? max),
  });
  if (isCrossed(volume.min, volume.desired, volume.max))
    reader.fault({ code: 'crossed' }, 'volume');
  return volume;
}

/** An order that names a variety, a vintage or an origin claims it on the label. */
function claimsAfter(reader: RowReader, kept: Claims): { claims: Claims; floors: Part[] } {
  const floors: Part[] = [];
  const named = (trait: Trait): readonly Traits[] => {
    const { text } = reader.cell(trait);
    const reading = ANY.test(text) ? undefined : partsIn(reader, trait, trait);
    const hasShares = /%|\D\d{1,3}\b/.test(text.replace(/"[^"]*"/g, ''));
    if (reading?.kind === 'parts' && hasShares) {
      floors.push(...reading.parts.filter(({ share }) => share < 1 || text.includes('%')));
    }
    if (trait !== 'variety' && reading?.kind === 'no-shares') reader.unreadable(trait, 'vintage');
    return reading?.parts ?? [];
  };
  const parts = TRAITS.flatMap(named);
  const names = parts.flatMap(({ variety }) => variety || []);
  const varieties = [...new Map(names.map((name) => [nameKey(name), name])).values()];
  const origin = parts.find((part) => part.origin)?.origin;
  const claims = {
    preset: reader.word('label-rules', 'labelRules', readPreset) ?? kept.preset,
    varieties:
      varieties.length === 0 || sameNames(varieties, kept.varieties) ? kept.varieties : varieties,
    vintage: parts.find((part) => part.vintage)?.vintage ?? kept.vintage,
    origin:
      origin === undefined || sameNames([origin], kept.origin === null ? [] : [kept.origin])
        ? kept.origin
        : origin,
    appellation: claimsAppellation(reader, origin, kept),
    alcohol: updated(
      kept.alcohol,
      reader.number('label-alcohol', { isPossible: (value) => value > 0 && value <= 100 }),
    ),
  };
  return { claims, floors };
}

function styleAfter(reader: RowReader, keptId: number | null): Style | undefined {
  const { styles } = reader.context.cellar;
  const name = reader.text('style');
  const named = name && styles.find((each) => nameKey(each.name) === nameKey(name));
  if (name && !named) reader.note({ code: 'unknownStyle', params: { name } }, 'style');
  return named || styles.find(({ id }) => id === keptId);
}

/** An order with what a row says of it. Blank cells leave it as it is. */
export function orderAfter(reader: RowReader, kept: OrderDraft): OrderDraft {
  const { claims, floors } = claimsAfter(reader, kept.claims);
  const otherColours = reader.word('other-colours', 'colour', (text) => {
    const colours = readColours(text).sort();
    return colours.length > 0 ? colours : undefined;
  });
  const style = styleAfter(reader, kept.styleId);
  const colour = ANY.test(reader.cell('colour').text) ? undefined : colourIn(reader);
  const shares = sharesUnder(claims, kept.claims, kept.profile.shares);
  const isCount = (value: number): boolean =>
    Number.isInteger(value) && value >= 1 && value <= MOST_SOURCES;
  return {
    reference: kept.reference,
    customer: reader.text('customer') ?? kept.customer,
    dueDate: reader.day('due-date') ?? kept.dueDate,
    status: reader.word('status', 'status', readStatus) ?? kept.status,
    volume: volumeAfter(reader, kept.volume),
    maxPrice: updated(kept.maxPrice, reader.price('price-max')),
    colour: kept.colour === null && colour === style?.colour ? null : (colour ?? kept.colour),
    otherColours: otherColours ?? kept.otherColours,
    importance: updated(kept.importance, reader.number('importance')),
    maxSources: reader.number('sources-max', { isPossible: isCount }) ?? kept.maxSources,
    styleId: style?.id ?? null,
    profile: profileAfter(reader, { ...kept.profile, shares }, floors, style?.profile),
    claims,
    note: reader.text('note') ?? kept.note,
  };
}
