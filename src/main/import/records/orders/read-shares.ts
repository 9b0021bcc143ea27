import type { Claims } from '../../../../domain/book/orders/order.ts';
import {
  shareKey,
  tightestShares,
  type ShareLimit,
} from '../../../../domain/book/orders/profile.ts';
import type { Part } from '../../../../domain/composition.ts';
import { NO_LIMIT } from '../../../../domain/import/cells/placeholders.ts';
import type { RowReader } from '../../rows/row-reader.ts';
import { partsIn } from '../../rows/wine-cells.ts';
import { isNear } from '../book-write.ts';
import { isCrossed } from './spans.ts';

type ShareSide = 'min' | 'max';

/** What a cell of least or greatest shares lists. */
function sharesIn(reader: RowReader, side: ShareSide): readonly Part[] {
  const field = `shares-${side}` as const;
  const { text } = reader.cell(field);
  if (NO_LIMIT.test(text)) return [];
  // "85%" alone is the share of the variety that the order names.
  const claimed = /^[\d.,]+ ?%?$/.test(text)
    ? partsIn(reader, 'variety', 'variety')?.parts[0]
    : undefined;
  if (claimed) {
    const percent = reader.number(field);
    if (percent === undefined) return [];
    return [{ ...claimed, share: percent > 1 || text.includes('%') ? percent / 100 : percent }];
  }
  const reading = partsIn(reader, field, 'variety');
  if (reading?.kind === 'no-shares') reader.unreadable(field, 'composition');
  return reading?.kind === 'parts' ? reading.parts : [];
}

const limitsSomething = ({ min, max }: ShareLimit): boolean => (min ?? max) !== null;

/** A cell that brings a new share lists all those of its side. A former limit that it crosses goes. */
export function sharesAfter(
  reader: RowReader,
  kept: readonly ShareLimit[],
  floors: readonly Part[],
  ofStyle: readonly ShareLimit[],
): ShareLimit[] {
  const inForce = tightestShares([...ofStyle, ...kept]);
  const given = { min: [...floors, ...sharesIn(reader, 'min')], max: sharesIn(reader, 'max') };
  const limits = kept.map((limit) => ({ ...limit }));
  const names = (side: ShareSide, limit: ShareLimit): boolean =>
    given[side].some((part) => shareKey(part) === shareKey(limit));

  for (const [side, other] of [
    ['min', 'max'],
    ['max', 'min'],
  ] as const) {
    const { text } = reader.cell(`shares-${side}`);
    const news = given[side].filter(
      (part) => !isNear(inForce.get(shareKey(part))?.[side] ?? NaN, part.share),
    );
    if (NO_LIMIT.test(text) || (text !== '' && news.length > 0)) {
      for (const limit of limits) if (!names(side, limit)) limit[side] = null;
    }
    for (const part of news) {
      const { variety = null, vintage = null, origin = null, share } = part;
      if (share > 1 || (variety ?? vintage ?? origin) === null) {
        reader.unreadable(`shares-${side}`, 'composition');
        continue;
      }
      const alike = limits.filter((limit) => shareKey(limit) === shareKey(part));
      if (alike.length === 0)
        limits.push({ variety, vintage, origin, min: null, max: null, [side]: share });
      for (const limit of alike) {
        limit[side] = share;
        if (isCrossed(limit.min, limit.max) && !names(other, limit)) limit[other] = null;
      }
    }
  }
  if (limits.some(({ min, max }) => isCrossed(min, max))) {
    reader.fault({ code: 'crossed' }, 'shares-max');
  }
  return limits.filter(limitsSomething);
}

/** When a label names another wine, the floor of the former goes, and the cap on the new one. */
export function sharesUnder(
  claims: Claims,
  former: Claims,
  kept: readonly ShareLimit[],
): ShareLimit[] {
  const keysOf = ({ varieties, vintage, origin }: Claims): string[] =>
    [...varieties.map((variety) => ({ variety })), { vintage }, { origin }].map(shareKey);
  const [before, after] = [keysOf(former), keysOf(claims)];
  return kept
    .map((limit) => {
      const [was, is] = [before, after].map((keys) => keys.includes(shareKey(limit)));
      return { ...limit, min: was && !is ? null : limit.min, max: is && !was ? null : limit.max };
    })
    .filter(limitsSomething);
}
