import { z } from 'zod';
import { millilitres, name, note, positiveMillilitres, type Saved } from '../fields.ts';

export const VESSEL_KINDS = ['tank', 'barrels'] as const;

export const vesselSchema = z.strictObject({
  code: name,
  kind: z.enum(VESSEL_KINDS).default('tank'),
  capacity: positiveMillilitres,
  /** What the pump cannot reach. */
  heel: millilitres.default(0),
  /** Out of use, and kept for its history. It must be empty. */
  retired: z.boolean().default(false),
  note,
});

export type VesselDraft = z.output<typeof vesselSchema>;
export type Vessel = Saved<VesselDraft>;
