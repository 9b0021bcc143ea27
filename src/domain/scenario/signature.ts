import { sumOf } from '../collections.ts';
import type { Part } from '../composition.ts';

/** One number that moves with any part's traits or share, but not with the order of the parts. */
export function signatureOf(composition: readonly Part[]): number {
  return sumOf(composition, ({ variety = '', vintage = 0, origin = '', share }) => {
    const hash = hashOf(origin, hashOf(variety, vintage));
    return (share * hash) / 2 ** 32;
  });
}

/** FNV-1a, closed by a zero so that two texts in a row stay apart. */
function hashOf(text: string, seed: number): number {
  const prime = 0x01000193;
  let hash = seed ^ 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), prime);
  return Math.imul(hash, prime) >>> 0;
}
