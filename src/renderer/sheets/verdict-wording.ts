import { sentenceOf } from '../../domain/cellar-work/sheet/finding-wording.ts';
import type { OrderVerdict, WinePart } from '../../domain/cellar-work/sheet/order-verdict.ts';
import { wordingFor, type BookNames, type Wording } from '../../domain/plan/wording.ts';
import type { RequirementSource } from '../../domain/requirements/requirement.ts';
import { worstFirst, type Departure, type Unchecked } from '../../domain/verdict/judge.ts';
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
  names: BookNames,
): { departures: string[]; unchecked: string[] } {
  const wording = wordingFor(locale.language, names);
  const unchecked = verdicts.flatMap(({ reference, unchecked }) =>
    unchecked.map((one) => ({ ...one, reference })),
  );
  return {
    departures: linesOf(departuresIn(verdicts), wording),
    unchecked: linesOf(unchecked, wording),
  };
}

function linesOf(
  findings: ((Departure | Unchecked) & WinePart & { reference: string })[],
  wording: Wording,
): string[] {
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
