import { isFree } from '../../book/promised.ts';
import { sumOf } from '../../collections.ts';
import type { SheetStep, Stage } from '../sheet/content.ts';
import type { SheetObstacle } from '../sheet/obstacles.ts';
import { mostDrained, siteOf, type VesselState } from '../sheet/vessel-states.ts';
import type { WorkContext } from './context.ts';
import { volumeOf, type Dose, type VesselFilling } from './fillings.ts';
import { sequence, type Turn } from './sequence.ts';

export interface Layout {
  readonly stages: Stage[];
  /** The spare vessels that are wanting. */
  readonly obstacles: SheetObstacle[];
}

/** Turns fillings into numbered steps. It does not judge the levels: `simulate` does. */
export function layOut(context: WorkContext, fillings: readonly VesselFilling[]): Layout {
  const floor = new CellarFloor(context, fillings);
  for (const turn of sequence(fillings, (turn) => volumeOf(displacedBy(turn)))) {
    floor.setAside(turn.filling.site, displacedBy(turn));
    floor.fill(turn.filling);
  }
  return floor;
}

function displacedBy({ filling, displaces }: Turn<VesselFilling>): Dose[] {
  return displaces.flatMap(({ doses }) => doses.filter((dose) => dose.ingredient === filling.over));
}

/** The vessels, as the steps so far leave them. */
class CellarFloor implements Layout {
  readonly stages: Stage[] = [];
  readonly obstacles: SheetObstacle[] = [];
  readonly #context: WorkContext;
  readonly #destinations: ReadonlySet<VesselState>;
  readonly #pending: Set<Dose>;
  readonly #levels = new Map<VesselState, number>();
  readonly #lots = new Map<VesselState, string | null>();
  /** By base or pre-blend. */
  readonly #whereabouts = new Map<string, VesselState>();
  #count = 0;

  constructor(context: WorkContext, fillings: readonly VesselFilling[]) {
    this.#context = context;
    this.#destinations = new Set(fillings.map(({ site }) => site));
    this.#pending = new Set(fillings.flatMap(({ doses }) => doses));
    for (const [index, { id }] of context.problem.bases.entries()) {
      this.#whereabouts.set(id, siteOf(context.sites, context.vesselIds[index] ?? 0));
    }
  }

  fill({ site, blend, over, isInPlace, doses }: VesselFilling): void {
    const steps = isInPlace && over !== undefined ? [this.#keep(site, over)] : this.#drain(site);
    steps.push(...doses.map((dose) => this.#pump(dose, site)));
    steps.push({ kind: 'mix', number: ++this.#count, volume: this.#levelIn(site) });
    this.stages.push({ blend, vessel: site.vessel, volume: this.#levelIn(site), steps });
    this.#whereabouts.set(blend, site);
    this.#lots.set(site, blend);
  }

  /** Moves what later steps need, with what they will lose in the hoses and the spare's heel. */
  setAside(from: VesselState, doses: readonly Dose[]): void {
    const [first] = doses;
    if (!first) return;
    const { loss, step } = this.#context.pump;
    const needed = sumOf(doses, ({ volume }) => volume + loss);
    const neededIn = ({ vessel }: VesselState): number => step * Math.ceil((needed + vessel.heel) / step);
    const [spare] = [...this.#context.sites.values()]
      .filter((site) => this.#isSpare(site) && neededIn(site) <= site.vessel.capacity)
      .sort((a, b) => this.#levelIn(a) - this.#levelIn(b) || a.vessel.capacity - b.vessel.capacity);
    if (!spare) {
      this.obstacles.push({
        code: 'noSpare',
        params: { vessel: from.vessel.code, volume: needed },
      });
      return;
    }
    const { ingredient } = first;
    const volume = neededIn(spare);
    const steps = [...this.#drain(spare), this.#pump({ ingredient, volume }, spare)];
    this.stages.push({ blend: null, vessel: spare.vessel, volume, steps });
    this.#whereabouts.set(ingredient, spare);
    this.#lots.set(spare, this.#lotIn(from));
  }

  #isSpare(site: VesselState): boolean {
    return (
      isFree(site) &&
      !this.#destinations.has(site) &&
      this.#levelIn(site) <= site.vessel.heel + this.#context.pump.step &&
      !this.#pending.values().some(({ ingredient }) => this.#whereabouts.get(ingredient) === site)
    );
  }

  #keep(site: VesselState, ingredient: string): SheetStep {
    const [volume, lot] = [this.#levelIn(site), this.#lotIn(site)];
    return { kind: 'inPlace', number: ++this.#count, volume, ingredient, lot };
  }

  /** More than dregs stays where it is, for the simulation to find. */
  #drain(site: VesselState): SheetStep[] {
    const volume = this.#levelIn(site);
    if (volume === 0 || volume > mostDrained(site, this.#context.pump)) return [];
    this.#levels.set(site, 0);
    return [{ kind: 'drain', number: ++this.#count, volume, lot: this.#lotIn(site) }];
  }

  #pump(dose: Dose, into: VesselState): SheetStep {
    const { ingredient, volume } = dose;
    const { loss, step } = this.#context.pump;
    const from = this.#whereabouts.get(ingredient);
    if (!from) throw new Error(`${ingredient} is drawn on before it is made`);
    const [source, destination] = [this.#move(from, -volume - loss), this.#move(into, volume)];
    this.#pending.delete(dose);
    const { heel, id } = from.vessel;
    const drawnFirst = this.#context.drawnFirst.get(id)?.volume ?? 0;
    const printed = (level: number): number => Math.max(0, level - drawnFirst);
    return {
      kind: 'pump',
      number: ++this.#count,
      volume,
      loss,
      from: from.vessel,
      ingredient,
      lot: this.#lotIn(from),
      source: { before: printed(source.before), after: printed(source.after) },
      destination,
      // By the book's level: done out of turn, "to the heel" would take another sheet's wine.
      reaches: source.after > heel ? null : heel > 0 ? 'heel' : 'bottom',
      fills: into.vessel.capacity - destination.after < step,
    };
  }

  #move(site: VesselState, change: number): { before: number; after: number } {
    const before = this.#levelIn(site);
    const after = Math.max(0, before + change);
    this.#levels.set(site, after);
    return { before, after };
  }

  #levelIn(site: VesselState): number {
    return this.#levels.get(site) ?? site.volume;
  }

  #lotIn(site: VesselState): string | null {
    return this.#lots.get(site) ?? site.lot;
  }
}
