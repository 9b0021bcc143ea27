import type { SheetDraft } from '../../domain/cellar-work/issuing/draft.ts';
import type { SheetOrder } from '../../domain/cellar-work/recording/page.ts';
import {
  headlineOfDepartures,
  nameOfFinding,
  sentenceOf,
} from '../../domain/cellar-work/sheet/finding-wording.ts';
import type { OrderVerdict, WinePart } from '../../domain/cellar-work/sheet/order-verdict.ts';
import { wordingFor, type BookNames, type Wording } from '../../domain/plan/wording.ts';
import type { Millilitres } from '../../domain/units.ts';
import { worstFirst, type Departure, type Unchecked } from '../../domain/verdict/judge.ts';
import { units } from '../book/units.ts';
import { locale } from '../locale.svelte.ts';

export type NamedVerdict = OrderVerdict & { readonly reference: string };

type NamedFinding = (Departure | Unchecked) & WinePart & { readonly reference: string };
type VerdictLines = Record<'departures' | 'unchecked', string[]>;

/** The worst first. */
export function departuresIn(verdicts: readonly NamedVerdict[]): NamedFinding[] {
  return verdicts
    .flatMap(({ reference, departures }) => departures.map((found) => ({ ...found, reference })))
    .sort(worstFirst);
}

/** What is true of several vessels or loads of a wine is said once. */
export function describeVerdicts(
  verdicts: readonly NamedVerdict[],
  names: BookNames,
): VerdictLines {
  const wording = wordingFor(locale.language, names);
  const unchecked = verdicts.flatMap(({ reference, unchecked }) =>
    unchecked.map((one) => ({ ...one, reference })),
  );
  return {
    departures: linesOf(departuresIn(verdicts), wording),
    unchecked: linesOf(unchecked, wording),
  };
}

function linesOf(findings: NamedFinding[], wording: Wording): string[] {
  const text = locale.texts.sheetVerdict;
  const said = findings.map((one) => ({ ...one, sentence: sentenceOf(one, wording) }));
  const alike = Map.groupBy(said, (one) => JSON.stringify([one.reference, one.sentence]));
  return [...alike.values()].map((same) => {
    const parts = same.map(({ vessel, leftOn }) =>
      vessel && leftOn ? text.load(vessel, leftOn) : vessel,
    );
    const place = [...new Set(parts)].join(', ');
    return [same[0]?.reference, place, same[0]?.sentence].filter(Boolean).join(' · ');
  });
}

/** There is a `heading` if the draft departs from something. */
export function describeDraft({
  departures,
  unchecked,
  names,
}: SheetDraft): VerdictLines & { heading?: { tone: 'danger' | 'caution'; title: string } } {
  const text = locale.texts.sheetFindings;
  const wording = wordingFor(locale.language, names);
  const [worst] = departures;
  // A cellar that lacks one analysis lacks it for every wine, so those share a line.
  const alike = Map.groupBy(unchecked, (one) => sentenceOf(one, wording));
  return {
    heading: worst && {
      tone: worst.source === 'law' ? 'danger' : 'caution',
      title: headlineOfDepartures(departures, locale.language),
    },
    departures: departures.map((one) => text.line(nameOfFinding(one), sentenceOf(one, wording))),
    unchecked: [...alike].map(([said, all]) => text.line(all.map(nameOfFinding).join(', '), said)),
  };
}

/** What closing an order means, once `sent` has left for it. */
export function describeClosing({ least }: SheetOrder, sent: Millilitres): string {
  const text = locale.texts.sheetVerdict;
  const volume = units.volume(sent);
  return sent < least ? text.closesShort(volume, units.volume(least)) : text.closesAt(volume);
}
