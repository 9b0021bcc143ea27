import type { BookAnalyte } from '../book/analyses/analyte.ts';
import { lookUp } from '../collections.ts';
import { shareTowards } from '../composition.ts';
import type { WineOutcome } from '../plan/blend.ts';
import { TOLERANCE } from '../plan/limits/kind.ts';
import type { ShownLevel } from '../units.ts';
import type { PlanningNote } from './notes.ts';

/** What a wine's label asks that no limit of the problem holds. */
export interface LabelCheck {
  readonly targetId: string;
  /** As the label names them, if it names several. */
  readonly varieties: readonly string[];
  readonly inDescendingOrder: boolean;
  readonly ceilings: readonly {
    readonly analyte: Pick<BookAnalyte, 'id' | 'names'>;
    readonly red: boolean;
    /** In `unit`, which is the problem's. */
    readonly max: ShownLevel;
    readonly unit: string;
  }[];
}

/** For the answers that still carry `labelFaults`. Verdicts come from `departuresOf`. */
export function labelFaults(
  checks: readonly LabelCheck[],
  wines: readonly WineOutcome[],
): PlanningNote[] {
  return checks.flatMap((check) => {
    const wine = wines.find(({ id, volume }) => id === check.targetId && volume > 0);
    return wine ? [...faultsOf(check, wine)] : [];
  });
}

function* faultsOf(check: LabelCheck, wine: WineOutcome): Generator<PlanningNote, void> {
  const order = wine.id;
  const shareOf = (variety: string): number => shareTowards('min', wine.composition, { variety });
  for (const variety of check.varieties.filter((named) => shareOf(named) === 0)) {
    yield { code: 'label.varietyAbsent', params: { order, variety } };
  }
  const shares = check.varieties.map(shareOf);
  const rises = shares.some((share, index) => share > (shares[index - 1] ?? 1) + TOLERANCE);
  if (check.inDescendingOrder && rises) {
    const varieties = check.varieties.toSorted((a, b) => shareOf(b) - shareOf(a));
    yield { code: 'label.varietyOrder', params: { order, varieties } };
  }
  for (const ceiling of check.ceilings) {
    const level = lookUp(wine.analysis, ceiling.analyte.id);
    if (level !== undefined && level > ceiling.max * (1 + TOLERANCE)) {
      yield { code: 'label.overCeiling', params: { order, ...ceiling } };
    }
  }
}
