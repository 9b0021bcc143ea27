import { localDay } from '../domain/book/days.ts';

export function today(now = new Date()): string {
  return localDay(now);
}
