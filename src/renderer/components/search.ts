import { nameKey } from '../../domain/book/names.ts';

/** Tells whether a text holds every word searched for, whatever their order, case or accents. */
export function matcherOf(search: string): (text: string) => boolean {
  const words = nameKey(search).split(' ').filter(Boolean);
  return (text) => {
    const key = words.length > 0 ? nameKey(text) : '';
    return words.every((word) => key.includes(word));
  };
}
