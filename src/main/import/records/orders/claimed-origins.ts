import { nameKey } from '../../../../domain/book/names.ts';
import type { Claims, OrderDraft } from '../../../../domain/book/orders/order.ts';
import {
  originsChangedBy,
  originsKnowing,
  type OriginFacts,
} from '../../../../domain/book/wines/origin-facts.ts';
import { readOriginName, type OriginKind } from '../../../../domain/book/wines/origin-names.ts';
import { Vocabulary, type Origin } from '../../../../domain/book/wines/vocabulary.ts';
import { cached } from '../../../../domain/collections.ts';
import {
  claimWarningsFor,
  lotsOfColours,
  type ClaimWarning,
} from '../../../../domain/planning/claim-warnings.ts';
import { termsOfOrder } from '../../../../domain/requirements/demand.ts';
import { saveOriginFacts } from '../../../store/records/vocabulary.ts';
import type { RowContext, RowReader } from '../../rows/row-reader.ts';
import { squeezed, yesOrNoIn } from '../../rows/wine-cells.ts';
import type { BookWrite } from '../book-write.ts';

interface ReadOrder {
  readonly reader: RowReader;
  readonly order: OrderDraft;
}

/** The column that says whether an origin is protected may give its kind instead: PDO, IGP, country. */
function kindInCell(reader: RowReader): OriginKind | null {
  const { text } = reader.cell('protected-origin');
  return /^(country|pays)$/.test(squeezed(text)) ? 'country' : readOriginName(text).kind;
}

const kindInHeading = (reader: RowReader): OriginKind | null =>
  readOriginName(reader.column('origin')?.heading ?? '').kind;

/** Whether a row claims `origin`, which is blank if the row gives none, as a PDO or viticultural area. */
export function claimsAppellation(
  reader: RowReader,
  origin: string | undefined,
  kept: Claims,
): boolean {
  const inCell = kindInCell(reader);
  const named = origin === undefined ? null : readOriginName(origin).kind;
  const isKept = kept.appellation && nameKey(origin ?? '') === nameKey(kept.origin ?? '');
  if (inCell) return inCell === 'appellation' && kept.appellation;
  const said = yesOrNoIn(reader, 'protected-origin');
  // A PGI is protected too.
  if (said !== undefined) return said && (isKept || named !== 'indication');
  const kind = named ?? (origin === undefined ? null : kindInHeading(reader));
  return kind ? kind === 'appellation' || isKept : kept.appellation;
}

function factsIn(reader: RowReader, origin: string): OriginFacts {
  const isHeadedPgi = kindInHeading(reader) === 'indication' && reader.text('origin') !== undefined;
  const byHeading = isHeadedPgi && readOriginName(origin).kind === null ? 'indication' : undefined;
  return { kind: kindInCell(reader) ?? byHeading, country: reader.text('origin-country') };
}

/** Teaches the book what the rows say of their origins, and notes the claims that may not hold. */
export function originWrites(orders: readonly ReadOrder[], { cellar }: RowContext): BookWrite[] {
  const named = new Map(cellar.origins.map((origin) => [nameKey(origin.name), origin]));
  for (const name of orders.flatMap(({ order }) => order.claims.origin ?? [])) {
    cached(named, nameKey(name), (): Origin => ({ name, within: null, kind: null }));
  }
  let origins = [...named.values()];
  let vocabulary = new Vocabulary(cellar.varieties, origins);

  const writes = orders.flatMap(({ reader, order }): BookWrite[] => {
    const { origin } = order.claims;
    if (origin === null) return [];
    const facts = factsIn(reader, origin);
    const [kind, country] = [vocabulary.kindOf(origin), vocabulary.countryOf(origin)];
    const isOtherKind = facts.kind && kind && facts.kind !== kind;
    const isOtherCountry =
      facts.country &&
      country &&
      !vocabulary
        .sameOrigins(facts.country)
        .some((one) => vocabulary.originsAround(origin).includes(one));
    if (isOtherKind || isOtherCountry) {
      reader.fault({ code: 'otherOrigin', params: { name: origin } }, 'origin');
      return [];
    }
    const isNews = (facts.kind && !kind) || (facts.country && !country);
    if (!isNews || originsChangedBy(facts, origin, origins).length === 0) return [];
    origins = originsKnowing(facts, origin, origins);
    vocabulary = new Vocabulary(cellar.varieties, origins);
    const changes = [{ subject: origin, effect: { code: 'originChanged' } } as const];
    return [{ changes, apply: (db) => saveOriginFacts(db, origin, facts) }];
  });

  const warnings = new Map<string, ClaimWarning[]>();
  for (const { reader, order } of orders.filter(({ order }) => order.status === 'open')) {
    const { colour, rules } = termsOfOrder(cellar, { ...order, id: 0 });
    const { claims, otherColours } = order;
    const own = cached(warnings, JSON.stringify([claims, colour, otherColours]), () =>
      claimWarningsFor(claims, rules, vocabulary, lotsOfColours(cellar, colour, otherColours)),
    );
    for (const warning of own) {
      reader.note({ code: 'doubtfulClaim', params: { order: order.reference, warning } });
    }
  }
  return writes;
}
