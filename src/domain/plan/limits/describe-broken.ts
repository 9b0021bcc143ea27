import { textsFor } from '../../language/texts.ts';
import { keysOf } from '../../problem/pointer.ts';
import type { Problem } from '../../problem/schema.ts';
import type { Wording } from '../wording.ts';
import type { BrokenLimit } from './kind.ts';
import { limitAt } from './limit.ts';
import { LimitWording } from './wording.ts';

const DIGITS = [4, 5, 6];

/** Short, but never rounded as far as the limit that it breaks. */
function shortened({ value, limit }: BrokenLimit): number {
  const roundings = DIGITS.map((digits) => Number(value.toPrecision(digits)));
  const isPast = (rounded: number): boolean => (rounded - limit) * (value - limit) > 0;
  return (
    [...(Math.abs(value) >= 1000 ? [Math.round(value)] : []), ...roundings].find(isPast) ?? value
  );
}

/** A limit that the checker finds broken, and by how much, as a sentence. */
export function describeBrokenLimit(
  problem: Problem,
  broken: BrokenLimit,
  wording: Wording,
): string {
  const text = textsFor(wording.language).brokenLimits;
  const excess = broken.value - broken.limit;
  const volume = wording.volume(Math.abs(excess));
  const limit = limitAt(problem, broken.path);
  if (limit?.value === undefined) {
    // The only rule with no number of its own: a pre-blend gives out what it takes in.
    const name = problem.preblends[Number(keysOf(broken.path)[1])]?.id ?? '';
    return (excess > 0 ? text.preblendShort : text.preblendLeft)(name, volume);
  }

  const words = new LimitWording(problem, wording);
  const sentence = words.sentence({ ...limit, value: limit.value });
  if (limit.kind === 'stock' || limit.kind === 'heel') {
    return excess > 0 ? text.overdrawn(sentence, volume) : text.inPlace(limit.base.id, volume);
  }
  if (Number.isNaN(broken.value)) return text.found(sentence, text.unknown);
  const value = words.amount(limit, shortened(broken));
  const { transfer } = broken;
  return transfer
    ? text.transfer(sentence, value, transfer.from, transfer.to)
    : text.found(sentence, value);
}
