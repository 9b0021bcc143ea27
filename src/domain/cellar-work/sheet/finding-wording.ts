import { distinct } from '../../collections.ts';
import type { Language } from '../../language/language.ts';
import { textsFor } from '../../language/texts.ts';
import type { Wording } from '../../plan/wording.ts';
import { describeDeparture, describeUnchecked } from '../../verdict/describe.ts';
import type { Departure, Unchecked } from '../../verdict/judge.ts';

export function sentenceOf(found: Departure | Unchecked, wording: Wording): string {
  return 'lacks' in found ? describeUnchecked(found, wording) : describeDeparture(found, wording);
}

export function nameOfFinding({ wine, vessel }: { wine: string; vessel: string | null }): string {
  return vessel === null ? wine : `${wine} · ${vessel}`;
}

/** It names the wines that the worst of some departures is about. */
export function headlineOfDepartures(
  departures: readonly { readonly source: string; readonly wine: string }[],
  language: Language,
): string {
  const overLaw = departures.filter(({ source }) => source === 'law');
  const wines = (overLaw.length > 0 ? overLaw : departures).map(({ wine }) => wine);
  return textsFor(language).sheetFindings.headline(distinct(wines), overLaw.length > 0);
}
