import type { AdjustmentOf } from '../../../domain/scenario/adjustment.ts';
import type { Workbench } from '../state/workbench.svelte.ts';

export function addedPreblends({ steering }: Workbench): AdjustmentOf<'preblend'>[] {
  return steering.adjustments.filter((adjustment) => adjustment.kind === 'preblend');
}

export function baseBlendsOf({ steering }: Workbench): AdjustmentOf<'baseBlends'> | undefined {
  return steering.adjustments.find((adjustment) => adjustment.kind === 'baseBlends');
}
