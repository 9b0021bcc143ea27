import type { SheetPage } from '../../domain/cellar-work/recording/page.ts';
import type { OrderVerdict, WinePart } from '../../domain/cellar-work/sheet/order-verdict.ts';
import { wordingFor } from '../../domain/plan/wording.ts';
import type { RequirementSource } from '../../domain/requirements/requirement.ts';
import { describeDeparture, describeUnchecked } from '../../domain/verdict/describe.ts';
import { worstFirst } from '../../domain/verdict/judge.ts';
import { locale } from '../locale.svelte.ts';

export type NamedVerdict = OrderVerdict & { readonly reference: string };

const departuresIn = (
  verdicts: readonly NamedVerdict[],
): (OrderVerdict['departures'][number] & { reference: string })[] =>
  verdicts
    .flatMap(({ reference, departures }) => departures.map((found) => ({ ...found, reference })))
    .sort(worstFirst);

export function worstOf(
  verdicts: readonly NamedVerdict[],
): { source: RequirementSource; reference: string } | undefined {
  return departuresIn(verdicts)[0];
}

/** The worst first. What is true of several vessels or loads of a wine is said once. */
export function describeVerdicts(
  verdicts: readonly NamedVerdict[],
  names: SheetPage['names'],
): { departures: string[]; unchecked: string[] } {
  const wording = wordingFor(locale.language, names);
  const unchecked = verdicts.flatMap(({ reference, unchecked }) =>
    unchecked.map((one) => ({ ...one, reference, sentence: describeUnchecked(one, wording) })),
  );
  const departures = departuresIn(verdicts).map((one) => ({
    ...one,
    sentence: describeDeparture(one, wording),
  }));
  return { departures: linesOf(departures), unchecked: linesOf(unchecked) };
}

function linesOf(findings: (WinePart & { reference: string; sentence: string })[]): string[] {
  const text = locale.texts.sheetVerdict;
  const alike = Map.groupBy(findings, (one) => JSON.stringify([one.reference, one.sentence]));
  return [...alike.values()].map((same) => {
    const parts = same.map(({ vessel, leftOn }) =>
      vessel && leftOn ? text.load(vessel, leftOn) : vessel,
    );
    const place = [...new Set(parts)].join(', ');
    return [same[0]?.reference, place, same[0]?.sentence].filter(Boolean).join(' · ');
  });
}
