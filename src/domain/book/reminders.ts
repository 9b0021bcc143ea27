import { daysBetween, localDay } from './days.ts';

/** How other computers reach the book: by a service that syncs its folder, or else as a network share. */
export interface Sharing {
  readonly syncService: string | null;
}

/** Something that the user should see to, although the book works. Days are `YYYY-MM-DD`. */
export type Reminder =
  | { readonly kind: 'clock'; readonly today: string; readonly lastUsedOn: string }
  | ({ readonly kind: 'sharing' } & Sharing)
  | { readonly kind: 'copy' };

/** Each is an ISO 8601 moment, if there is one. */
interface BookDates {
  /** Before this session. */
  readonly lastUse: string | undefined;
  readonly firstBackup: string | undefined;
  readonly lastCopy: string | undefined;
}

/** A change of time zone can lose a day, and a book may sleep from one harvest to the next. */
const CREDIBLE_DAYS_SINCE_USE = { min: -1, max: 400 } as const;
const DAYS_BETWEEN_COPIES = 30;

export function reminderFor(dates: BookDates, now: Date, sharing?: Sharing): Reminder | null {
  const { lastUse, firstBackup, lastCopy } = dates;
  const today = localDay(now);
  if (lastUse !== undefined) {
    const lastUsedOn = localDay(new Date(lastUse));
    const days = daysBetween(lastUsedOn, today);
    if (days < CREDIBLE_DAYS_SINCE_USE.min || days > CREDIBLE_DAYS_SINCE_USE.max) {
      return { kind: 'clock', today, lastUsedOn };
    }
  }
  if (sharing) return { kind: 'sharing', ...sharing };
  const since = lastCopy ?? firstBackup;
  if (since === undefined) return null;
  // A copy dated in the future must not silence this for years.
  const isOld = Math.abs(daysBetween(since, now.toISOString())) > DAYS_BETWEEN_COPIES;
  return isOld ? { kind: 'copy' } : null;
}
