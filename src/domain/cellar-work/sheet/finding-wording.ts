import type { Wording } from '../../plan/wording.ts';
import { describeDeparture, describeUnchecked } from '../../verdict/describe.ts';
import type { Departure, Unchecked } from '../../verdict/judge.ts';

export function sentenceOf(found: Departure | Unchecked, wording: Wording): string {
  return 'lacks' in found ? describeUnchecked(found, wording) : describeDeparture(found, wording);
}

export function nameOfFinding({ wine, vessel }: { wine: string; vessel: string | null }): string {
  return vessel === null ? wine : `${wine} · ${vessel}`;
}
