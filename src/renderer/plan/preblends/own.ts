import type { Problem } from '../../../domain/problem/schema.ts';
import type { AdjustmentOf } from '../../../domain/scenario/adjustment.ts';
import type { Workbench } from '../state/workbench.svelte.ts';

export function addedPreblends({ steering }: Workbench): AdjustmentOf<'preblend'>[] {
  return steering.adjustments.filter((adjustment) => adjustment.kind === 'preblend');
}

export function baseBlendsOf({ steering }: Workbench): AdjustmentOf<'baseBlends'> | undefined {
  return steering.adjustments.find((adjustment) => adjustment.kind === 'baseBlends');
}

/** The problem without the base blends, which hide the tanks that each wine allows. */
export function directProblem(workbench: Workbench): Problem {
  const baseBlends = baseBlendsOf(workbench);
  const direct = baseBlends && workbench.preview({ remove: [baseBlends] });
  return direct && 'problem' in direct ? direct.problem : workbench.problem;
}
