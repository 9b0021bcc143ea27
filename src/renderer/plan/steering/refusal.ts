import type { Objection } from '../../../domain/scenario/adjustment.ts';

/** Shows why a change was refused, or clears that if it was not. */
export type Report = (objection: Objection | undefined) => void;
