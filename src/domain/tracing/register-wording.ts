import type { Texts } from '../language/translation.ts';
import { writeLot } from './naming.ts';
import type { BlendLine } from './register.ts';

/** Where an ingredient came from, and how, unless it was simply pumped. */
export function writeSource({ kind, from }: BlendLine, words: Texts['register']): string {
  const how = words.kinds[kind];
  return kind === 'transfer' ? writeLot(from) : `${writeLot(from)} (${how.toLowerCase()})`;
}
