import type { TraceLine } from '../../domain/tracing/trace.ts';
import type { Millilitres } from '../../domain/units.ts';
import { units } from '../book/units.ts';
import { locale } from '../locale.svelte.ts';

export type TraceSide = 'sources' | 'destinations';

/** How the wine of a line came or went. */
export function describeKind({ kind }: TraceLine, side: TraceSide): string {
  const { kinds } = locale.texts.tracing;
  if (kind === 'transfer') return side === 'sources' ? kinds.cameFrom : kinds.wentTo;
  if (kind === 'inVessel' && side === 'destinations') return kinds.blendedOn;
  if (kind === 'gain' || kind === 'loss' || kind === 'stock') return kinds[kind];
  return locale.texts.register.kinds[kind];
}

/** Less than a millilitre is still some. */
export function writeTraced(millilitres: Millilitres): string {
  return millilitres === 0 ? locale.texts.tracing.trace : units.volume(millilitres);
}
