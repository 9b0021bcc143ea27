import { registerTexts } from '../../domain/tracing/register-texts.ts';
import type { TraceLine } from '../../domain/tracing/trace.ts';
import { units } from '../book/units.ts';
import { locale } from '../locale.svelte.ts';
import { tracingTexts } from '../messages/tracing.ts';

export type Side = 'sources' | 'destinations';

/** How the wine of a line came or went. */
export function describeKind({ kind }: TraceLine, side: Side): string {
  const { kinds } = tracingTexts(locale.language);
  if (kind === 'transfer') return side === 'sources' ? kinds.cameFrom : kinds.wentTo;
  if (kind === 'inVessel' && side === 'destinations') return kinds.blendedOn;
  if (kind === 'gain' || kind === 'loss' || kind === 'stock') return kinds[kind];
  return registerTexts(locale.language).kinds[kind];
}

/** Less than a millilitre is still some. */
export function writeTraced(millilitres: number): string {
  return millilitres === 0 ? tracingTexts(locale.language).trace : units.volume(millilitres);
}
