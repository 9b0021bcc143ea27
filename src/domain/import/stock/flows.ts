import { apportion } from '../../apportion.ts';
import type { Vocabulary } from '../../book/wines/vocabulary.ts';
import { cached, sumOf } from '../../collections.ts';
import { minus, plus, type Millilitres } from '../../units.ts';
import { GAUGING_ERROR, GREATEST_LEES, isUnlisted, type ComparedVessel } from './compared.ts';
import { likenessOf, type Likeness } from './likeness.ts';

/** How much of each vessel's former wine is now in one vessel, its own included. */
export type Portions = ReadonlyMap<ComparedVessel, Millilitres>;

const NO_PORTIONS: Portions = new Map();

/** Where the book's wines are in a stock file. Wine that has no portion is new to the book. */
export class Flows {
  readonly vessels: readonly ComparedVessel[];
  /** Those that keep their wine, and have also had some of which nothing is known. */
  readonly toppedUp = new Set<ComparedVessel>();
  /** For a vessel, other sources of its wine that were thought of and not taken. */
  readonly #alternatives = new Map<ComparedVessel, (readonly ComparedVessel[])[]>();
  readonly #portions = new Map<ComparedVessel, Map<ComparedVessel, Millilitres>>();
  readonly #taken = new Map<ComparedVessel, Millilitres>();
  readonly #settled = new Set<ComparedVessel>();
  readonly #vocabulary: Vocabulary;

  constructor(vessels: readonly ComparedVessel[], vocabulary: Vocabulary) {
    this.vessels = vessels;
    this.#vocabulary = vocabulary;
  }

  portionsOf(vessel: ComparedVessel): Portions {
    return this.#portions.get(vessel) ?? NO_PORTIONS;
  }

  /** The other vessels that its wine came from. */
  sourcesOf(vessel: ComparedVessel): ComparedVessel[] {
    return [...this.portionsOf(vessel).keys()].filter((source) => source !== vessel);
  }

  alternativesOf(vessel: ComparedVessel): readonly (readonly ComparedVessel[])[] {
    return this.#alternatives.get(vessel) ?? [];
  }

  keepsWine(vessel: ComparedVessel): boolean {
    return this.portionsOf(vessel).has(vessel);
  }

  /** Of its former wine, what has not been found in any vessel. */
  spare(vessel: ComparedVessel): Millilitres {
    return minus(vessel.was, this.#taken.get(vessel) ?? 0);
  }

  /** Of its former wine, what went to other vessels. */
  drawnFrom(vessel: ComparedVessel): Millilitres {
    return minus(this.#taken.get(vessel) ?? 0, this.portionsOf(vessel).get(vessel) ?? 0);
  }

  /** Of its present wine, what has no source yet. */
  need(vessel: ComparedVessel): Millilitres {
    return minus(
      vessel.now,
      sumOf(this.portionsOf(vessel).values(), (volume) => volume),
    );
  }

  /** What it holds in the end. An unlisted vessel loses only what is found elsewhere. */
  levelOf(vessel: ComparedVessel): Millilitres {
    if (!isUnlisted(vessel)) return vessel.now;
    const left = this.spare(vessel);
    return left <= GREATEST_LEES * vessel.was ? 0 : left;
  }

  isSettled(vessel: ComparedVessel): boolean {
    return this.#settled.has(vessel);
  }

  readonly isGiver = (vessel: ComparedVessel): boolean =>
    this.spare(vessel) > GAUGING_ERROR * vessel.was;

  readonly isTaker = (vessel: ComparedVessel): boolean =>
    !isUnlisted(vessel) &&
    !this.isSettled(vessel) &&
    this.need(vessel) > GAUGING_ERROR * vessel.now;

  likeness(lot: Parameters<typeof likenessOf>[0] | null, { stated }: ComparedVessel): Likeness {
    return lot ? likenessOf(lot, stated, this.#vocabulary) : 'other';
  }

  /** As much of its own wine as it has room for stays in it. */
  keep(vessel: ComparedVessel): void {
    this.draw(vessel, vessel, Math.min(vessel.was, vessel.now));
  }

  /** Takes back `keep`. */
  release(vessel: ComparedVessel): void {
    this.#taken.set(vessel, this.drawnFrom(vessel));
    this.#portions.get(vessel)?.delete(vessel);
  }

  /** Never more than the giver has to spare. */
  draw(taker: ComparedVessel, giver: ComparedVessel, wanted: Millilitres): void {
    const volume = Math.min(wanted, this.spare(giver));
    if (volume <= 0) return;
    const portions = cached(this.#portions, taker, () => new Map<ComparedVessel, Millilitres>());
    portions.set(giver, plus(portions.get(giver) ?? 0, volume));
    this.#taken.set(giver, plus(this.#taken.get(giver) ?? 0, volume));
  }

  /** Settles a vessel, whose need the givers share by what they have to spare. */
  fill(taker: ComparedVessel, givers: readonly ComparedVessel[]): void {
    const volumes = apportion(
      this.need(taker),
      givers.map((giver) => this.spare(giver)),
    );
    for (const [index, giver] of givers.entries()) this.draw(taker, giver, volumes[index] ?? 0);
    this.#settled.add(taker);
  }

  propose(taker: ComparedVessel, sources: readonly ComparedVessel[]): void {
    cached(this.#alternatives, taker, () => []).push([...new Set(sources)]);
  }
}
