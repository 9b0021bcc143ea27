import { distinct, distinctData } from '../../collections.ts';
import type { ImportAnswer } from '../../failures/import-questions.ts';
import type { Language } from '../../language/language.ts';
import { word, type MessageOf } from '../../language/message.ts';
import { textsFor } from '../../language/texts.ts';
import type { Texts } from '../../language/translation.ts';
import type { Millilitres, VolumeUnit } from '../../units.ts';

export type StockEvent = MessageOf<Texts['stockEvents']>;
type Counted = keyof Texts['stockCounts'];

export interface StoryLine {
  readonly event: StockEvent;
  /** The vessel whose wine it accounts for. */
  readonly vessel?: string;
  /** The book may end up other than the user expects. */
  readonly isWarning?: boolean;
  /** The other ways to read it. */
  readonly alternatives: readonly ImportAnswer[];
}

/** What a stock file says has happened since the book last knew the cellar. */
export interface StockStory {
  readonly day: string;
  readonly dating: StockEvent;
  /** The first few rackings and blends, and the number of all the other changes. */
  readonly headlines: readonly StockEvent[];
  readonly counts: Partial<Record<Counted, number>>;
  /** The warnings first. A plain gauge reading has no line. */
  readonly lines: readonly StoryLine[];
  readonly linesLeftOut: number;
  /** The vessels that the user can name as the source of a wine. */
  readonly sources: readonly { code: string; lot: string | null; volume: Millilitres }[];
  readonly unit: VolumeUnit;
}

/** One change to one vessel's wine. */
export interface Happening {
  readonly counted: Counted;
  readonly line?: StoryLine;
}

const MOST_HEADLINES = 3;
const MOST_LINES = 1000;

export function storyFrom(
  happenings: readonly Happening[],
  remarks: readonly StoryLine[],
): Pick<StockStory, 'headlines' | 'counts' | 'lines' | 'linesLeftOut'> {
  const moves = happenings.filter(({ counted }) => counted === 'racked' || counted === 'blended');
  const named = moves.length <= MOST_HEADLINES ? moves : [];
  const counts: StockStory['counts'] = {};
  for (const happening of happenings) {
    if (!named.includes(happening))
      counts[happening.counted] = (counts[happening.counted] ?? 0) + 1;
  }
  const lines = [
    ...remarks,
    ...distinct([...moves, ...happenings]).flatMap(({ line }) => line ?? []),
  ].sort((a, b) => Number(b.isWarning ?? false) - Number(a.isWarning ?? false));
  return {
    headlines: named.flatMap(({ line }) => line?.event ?? []),
    counts,
    lines: lines
      .slice(0, MOST_LINES)
      .map((line) => ({ ...line, alternatives: distinctData(line.alternatives) })),
    linesLeftOut: Math.max(0, lines.length - MOST_LINES),
  };
}

export function describeEvent(event: StockEvent, language: Language): string {
  return word(textsFor(language).stockEvents, event);
}

/** As in `T1 racked to T2; 3 gauged; 1 new wine`. */
export function summaryOf({ headlines, counts }: StockStory, language: Language): string {
  const { stockCounts, stockStory } = textsFor(language);
  const numbers = (Object.keys(stockCounts) as Counted[]).flatMap((counted) =>
    counts[counted] ? stockCounts[counted](counts[counted]) : [],
  );
  const parts = [...headlines.map((event) => describeEvent(event, language)), ...numbers];
  return parts.join(stockStory.separator) || stockStory.noChange;
}
