import type { Wording } from '../../../domain/plan/wording.ts';
import type { Base } from '../../../domain/problem/schema.ts';
import { describeComposition } from '../wording.ts';

/** What a tank holds, in a few words: its lot's name, or else its composition. */
export function contentsOf({ id, composition }: Base, wording: Wording): string | undefined {
  return wording.lotIn(id) ?? describeComposition(composition, wording.language);
}
