import { Vocabulary } from '../../../../domain/book/wines/vocabulary.ts';
import { bookOfDay, type BookOfDay } from '../../../../domain/import/stock/book-of-day.ts';
import {
  isSteady,
  isUnlisted,
  type ComparedVessel,
} from '../../../../domain/import/stock/compared.ts';
import type { Flows } from '../../../../domain/import/stock/flows.ts';
import { followStock } from '../../../../domain/import/stock/follow.ts';
import { happeningsOf } from '../../../../domain/import/stock/happenings.ts';
import { heldBackIn } from '../../../../domain/import/stock/held-back.ts';
import {
  storyFrom,
  type StockStory,
  type StoryLine,
} from '../../../../domain/import/stock/story.ts';
import {
  aboutPromises,
  aboutScale,
  aboutUnlisted,
  heldBackWarning,
} from '../../../../domain/import/stock/warnings.ts';
import { misdatedEntries } from '../../../store/ledger/misdated.ts';
import type { RowContext } from '../../rows/row-reader.ts';
import { chosenSources, compareStock } from './compare-stock.ts';
import type { MatchedVessel } from './match-vessels.ts';
import type { StockDay } from './stock-day.ts';

/** A stock file, once it has been compared with the book. */
export interface Stocktake {
  readonly flows: Flows;
  /** The vessels that are to be brought in line with the file, with their rows. */
  readonly vessels: ReadonlyMap<ComparedVessel, MatchedVessel | undefined>;
  /** The entries that are to come after it. */
  readonly later: BookOfDay['later'];
  readonly vocabulary: Vocabulary;
  readonly story: StockStory;
}

const MOST_SOURCES = 300;

/** A file of today follows all that is in the book, even what a wrong clock has dated later. */
export function followsAll({ day, from }: StockDay, { cellar, today }: RowContext): boolean {
  return from === 'nothing' || (day === today && misdatedEntries(cellar, today).length > 0);
}

function bookFor(
  matched: readonly MatchedVessel[],
  dating: StockDay,
  context: RowContext,
): BookOfDay {
  const { cellar, stockFiles } = context;
  if (followsAll(dating, context)) return { cellar, later: [], beginsLater: false };
  const volumes = new Map(matched.map(({ held, details }) => [held?.vessel.id, details.volume]));
  const { operations } = stockFiles();
  const isImported = (id: number): boolean =>
    operations.some(([first, last]) => first <= id && id <= last);
  return bookOfDay(cellar, dating.day, isImported, (id) => volumes.get(id));
}

export function takeStock(
  matched: readonly MatchedVessel[],
  dating: StockDay,
  guesses: readonly StoryLine[],
  context: RowContext,
): Stocktake {
  const { cellar, choices, today, stockFiles } = context;
  const { day } = dating;
  const unit = cellar.settings.volumeUnit;
  const { cellar: then, later, beginsLater } = bookFor(matched, dating, context);
  const vessels = compareStock(matched, then, context);
  const vocabulary = new Vocabulary(cellar.varieties, cellar.origins);
  const flows = followStock([...vessels.keys()], chosenSources(vessels, context), vocabulary);

  const heldBack = heldBackIn(flows, {
    later,
    laterFiles: new Map(
      stockFiles().days.filter(([, listedOn]) => day < listedOn && listedOn <= today),
    ),
    reservations: cellar.reservations.filter(
      ({ sheet }) => !choices.despiteSheets?.includes(sheet),
    ),
  });
  for (const vessel of heldBack.flatMap((held) => held.vessels)) vessels.delete(vessel);

  const taken = [...vessels.keys()];
  const happenings = happeningsOf(taken, flows, unit);
  const respelt = guesses
    .filter(({ isWarning }) => !isWarning)
    .map((line) => ({ counted: 'respelt', line }) as const);
  const changesOpening: StoryLine[] =
    beginsLater && happenings.length > 0 && taken.some(({ lot, row }) => lot && row !== 'absent')
      ? [{ event: { code: 'beforeBook' }, isWarning: true, alternatives: [] }]
      : [];
  const remarks = [
    ...heldBack.map(heldBackWarning),
    ...changesOpening,
    ...guesses.filter(({ isWarning }) => isWarning),
    ...aboutScale(taken),
    ...aboutUnlisted(taken, flows, choices.lists, unit),
    ...aboutPromises(taken, flows, cellar.reservations),
  ];
  const sources = taken
    .filter(
      (vessel) =>
        vessel.lot &&
        (isUnlisted(vessel) ||
          !flows.keepsWine(vessel) ||
          !isSteady(vessel) ||
          flows.drawnFrom(vessel) > 0),
    )
    .sort((a, b) => Number(isUnlisted(a)) - Number(isUnlisted(b)))
    .slice(0, MOST_SOURCES)
    .map(({ code, lot, was }) => ({ code, lot: lot?.name ?? null, volume: was }));
  const story: StockStory = {
    day,
    dating: { code: 'dated', params: dating },
    ...storyFrom([...happenings, ...respelt], remarks),
    sources,
    unit,
  };
  return { flows, vessels, later, vocabulary, story };
}
