import type { SpareVessel } from '../../../domain/scenario/proposals.ts';
import { liveQuery } from '../../book/live-query.svelte.ts';
import type { Workbench } from '../state/workbench.svelte.ts';

/**
 * Reads the vessels that could take a pre-blend: none for a file, `undefined` until the book has
 * answered. Make it while a component starts.
 */
export function spareVesselsFor(workbench: Workbench): () => SpareVessel[] | undefined {
  if (!workbench.unadjusted.vesselIds) return () => [];
  const query = liveQuery('scenarios.spareVessels');
  return () => query.value;
}
