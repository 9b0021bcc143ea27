import type { Language } from '../language/language.ts';
import { textsFor } from '../language/texts.ts';
import { writeLot } from './naming.ts';
import type { BlendLine } from './register.ts';

/** Where an ingredient came from, and how, unless it was simply pumped. */
export function writeSource({ kind, from }: BlendLine, language: Language): string {
  const how = textsFor(language).register.kinds[kind];
  return kind === 'transfer' ? writeLot(from) : `${writeLot(from)} (${how.toLowerCase()})`;
}
