import { z } from 'zod';
import { version1 } from './version-1.ts';
import { fromVersion1, version2 } from './version-2.ts';

/** The version that is written. */
export const latestVersion = version2;
export type StoredRevision = z.output<typeof latestVersion>;

/** A revision of any version, as the latest. */
export const anyVersion: z.ZodType<StoredRevision> = z.union([
  version2,
  version1.transform(fromVersion1),
]);
