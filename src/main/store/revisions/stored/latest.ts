import type { z } from 'zod';
import { version1 } from './version-1.ts';

/** The version that is written. */
export const latestVersion = version1;
export type StoredRevision = z.output<typeof latestVersion>;

/** A revision of any version, as the latest. */
export const anyVersion: z.ZodType<StoredRevision> = version1;
