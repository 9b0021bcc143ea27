import { lookUp } from '../collections.ts';
import { differingParts, matchingParts, totalShare } from '../composition.ts';
import { type Path, pointerTo } from '../problem/pointer.ts';
import type { Base, Preblend, Problem, Receiver } from '../problem/schema.ts';
import { isTarget, levelIn, pumpable } from '../problem/sources.ts';
import { type Draw, meanOf, type TankOutcome, type WineOutcome } from './blend.ts';

/** A limit that a set of transfers does not meet. */
export interface BrokenLimit {
  /** The limit's place in the problem, as a JSON Pointer. */
  readonly path: string;
  readonly limit: number;
  readonly value: number;
  /** The transfer that breaks it, for the limits that apply to every transfer. */
  readonly transfer?: { readonly from: string; readonly to: string };
}

type Broken = Generator<BrokenLimit, void>;

/** Every limit is met within this relative tolerance. */
export const TOLERANCE = 1e-6;

/** What the tolerance is relative to, for a given limit. */
type Scale = (limit: number) => number;
const ofAtLeastOne: Scale = (limit) => Math.max(1, Math.abs(limit));
const ofItself =
  (atZero: () => number): Scale =>
  (limit) =>
    limit === 0 ? atZero() : Math.abs(limit);

// Both comparisons are written so that NaN breaks the limit.
function* atLeast(path: Path, value: number, limit?: number, scale = ofAtLeastOne): Broken {
  if (limit === undefined || value >= limit - TOLERANCE * scale(limit)) return;
  yield { path: pointerTo(path), limit, value };
}

function* atMost(path: Path, value: number, limit?: number, scale = ofAtLeastOne): Broken {
  if (limit === undefined || value <= limit + TOLERANCE * scale(limit)) return;
  yield { path: pointerTo(path), limit, value };
}

function* within(
  path: Path,
  value: number,
  range: { min?: number; max?: number },
  scale = ofAtLeastOne,
): Broken {
  yield* atLeast([...path, 'min'], value, range.min, scale);
  yield* atMost([...path, 'max'], value, range.max, scale);
}

export function* brokenByTransfer(
  problem: Problem,
  { base, receiver, rule, volume }: Draw,
): Broken {
  if (rule.inPlace) return;
  const transfer = { from: base.id, to: receiver.id };
  for (const broken of atLeast(['minTransfer'], volume, problem.minTransfer)) {
    yield { ...broken, transfer };
  }
  const steps = volume / problem.volumeStep;
  if (problem.volumeStep > 0 && Math.abs(steps - Math.round(steps)) > TOLERANCE) {
    yield { path: pointerTo(['volumeStep']), limit: problem.volumeStep, value: volume, transfer };
  }
}

export function* brokenByTank(path: Path, base: Base, tank: TankOutcome, inPlace: boolean): Broken {
  yield* atMost([...path, base.heel > 0 ? 'heel' : 'volume'], tank.pumped, pumpable(base));
  if (inPlace) {
    yield* atLeast([...path, 'volume'], tank.drawn, base.volume);
    yield* atMost([...path, 'volume'], tank.drawn, base.volume);
  } else {
    yield* atLeast([...path, 'minUse'], tank.drawn, base.minUse);
  }
}

/** A pre-blend fits its vessel, gives no more than it got, and keeps one step at most. */
export function* brokenByPreblend(
  problem: Problem,
  path: Path,
  { capacity }: Preblend,
  { volume }: WineOutcome,
  { drawn }: TankOutcome,
): Broken {
  yield* atMost([...path, 'capacity'], volume, capacity);
  yield* atMost(path, drawn, volume);
  yield* atLeast(path, drawn, volume - problem.volumeStep);
}

export function* brokenByBlend(
  problem: Problem,
  path: Path,
  receiver: Receiver,
  wine: WineOutcome,
  draws: readonly Draw[],
): Broken {
  if (isTarget(receiver)) yield* within([...path, 'volume'], wine.volume, receiver.volume);
  const taken = new Map(draws.map((draw) => [draw.base.id, draw.volume]));
  for (const [id, rule] of Object.entries(receiver.sources ?? {})) {
    const place = [...path, 'sources', id];
    const volume = taken.get(id) ?? 0;
    yield* atLeast([...place, 'minVolume'], volume, rule.minVolume);
    yield* atMost([...place, 'maxVolume'], volume, rule.maxVolume);
    if (wine.volume === 0) continue;
    yield* atLeast([...place, 'minShare'], volume / wine.volume, rule.minShare);
    yield* atMost([...place, 'maxShare'], volume / wine.volume, rule.maxShare);
  }
  if (wine.volume === 0) return;

  const level = (analyte: string): number => lookUp(wine.analysis, analyte) ?? NaN;
  for (const [analyte, spec] of Object.entries(receiver.specs)) {
    const largest = (): number =>
      Math.max(...problem.bases.map((base) => Math.abs(levelIn(base, analyte) ?? 0)));
    yield* within([...path, 'specs', analyte], level(analyte), spec, ofItself(largest));
  }
  const ratioScale = ofItself(() => 1);
  for (const [index, ratio] of receiver.ratios.entries()) {
    const value = level(ratio.numerator) / level(ratio.denominator);
    yield* within([...path, 'ratios', index], value, ratio, ratioScale);
  }
  for (const [index, rule] of receiver.shares.entries()) {
    const surely = meanOf(draws, (base) => totalShare(matchingParts(base.composition, rule)));
    const surelyNot = meanOf(draws, (base) => totalShare(differingParts(base.composition, rule)));
    yield* atLeast([...path, 'shares', index, 'min'], surely, rule.min);
    yield* atMost([...path, 'shares', index, 'max'], 1 - surelyNot, rule.max);
  }
  yield* atMost([...path, 'maxSources'], draws.length, receiver.maxSources);
}
