import { minus, plus, type Millilitres } from '../../units.ts';
import type { DrawnFirst } from '../sheet/content.ts';
import type { Addition, BeforeAndAfter, Pumping, Stage, Step } from '../sheet/steps.ts';
import { mostDrained, type Pump, type SheetHolding } from '../sheet/vessel-states.ts';
import type { Filling } from './sequence.ts';

interface Setting {
  /** By base: where it is at the start. */
  readonly bases: ReadonlyMap<string, SheetHolding>;
  readonly pump: Pump;
  /** A pumping reaches the heel if it leaves less than this above it. */
  readonly negligible: Millilitres;
  /** By vessel id. It is taken off the levels that are printed. */
  readonly drawnFirst?: ReadonlyMap<number, DrawnFirst>;
}

/**
 * Writes the numbered steps of every transfer sheet, and follows the levels as they go. It does not
 * judge those: `simulate` does.
 */
export class StageWriter {
  readonly stages: Stage[] = [];
  readonly #setting: Setting;
  readonly #levels = new Map<SheetHolding, Millilitres>();
  readonly #lots = new Map<SheetHolding, string | null>();
  /** By base or pre-blend. */
  readonly #sources: Map<string, SheetHolding>;
  readonly #spares = new Map<Addition, SheetHolding>();
  #count = 0;

  constructor(setting: Setting) {
    this.#setting = setting;
    this.#sources = new Map(setting.bases);
  }

  fill({ blend, into, over, isInPlace, pumped }: Filling): void {
    const steps = isInPlace && over !== undefined ? [this.#keep(into, over)] : this.#drain(into);
    steps.push(...pumped.map((addition) => this.#pump(addition, into)));
    const volume = this.levelIn(into);
    steps.push({ kind: 'mix', number: ++this.#count, volume });
    this.stages.push({ blend, vessel: into.vessel, volume, steps });
    this.#sources.set(blend, into);
    this.#lots.set(into, blend);
  }

  /** Pumps wine into a spare vessel, from which some later additions will be drawn. */
  setAside(wine: Addition, spare: SheetHolding, keptFor: readonly Addition[]): void {
    const drain = this.#drain(spare);
    const pumping = this.#pump(wine, spare);
    const steps = [...drain, pumping];
    this.stages.push({ blend: null, vessel: spare.vessel, volume: wine.volume, steps });
    this.#lots.set(spare, pumping.lot);
    for (const addition of keptFor) this.#spares.set(addition, spare);
  }

  /** `undefined` for a pre-blend that is not made yet. */
  sourceOf(addition: Addition): SheetHolding | undefined {
    return this.#spares.get(addition) ?? this.#sources.get(addition.ingredient);
  }

  levelIn(holding: SheetHolding): Millilitres {
    return this.#levels.get(holding) ?? holding.volume;
  }

  #keep(holding: SheetHolding, ingredient: string): Step {
    const [volume, lot] = [this.levelIn(holding), this.#lotIn(holding)];
    return { kind: 'inPlace', number: ++this.#count, volume, ingredient, lot };
  }

  /** More than dregs stays where it is, for the simulation to find. */
  #drain(holding: SheetHolding): Step[] {
    const volume = this.levelIn(holding);
    if (volume === 0 || volume > mostDrained(holding, this.#setting.pump)) return [];
    this.#levels.set(holding, 0);
    return [{ kind: 'drain', number: ++this.#count, volume, lot: this.#lotIn(holding) }];
  }

  #pump(addition: Addition, into: SheetHolding): Pumping {
    const { ingredient, volume } = addition;
    const { pump, negligible, drawnFirst } = this.#setting;
    const from = this.sourceOf(addition);
    if (!from) throw new Error(`${ingredient} is drawn on before it is made`);
    const [source, destination] = [
      this.#move(from, minus(0, volume, pump.loss)),
      this.#move(into, volume),
    ];
    const { heel, id } = from.vessel;
    const printed = (level: Millilitres): Millilitres =>
      Math.max(0, minus(level, drawnFirst?.get(id)?.volume ?? 0));
    return {
      kind: 'pump',
      number: ++this.#count,
      volume,
      loss: pump.loss,
      from: from.vessel,
      ingredient,
      lot: this.#lotIn(from),
      source: { before: printed(source.before), after: printed(source.after) },
      destination,
      // By the book's level: done out of turn, "to the heel" would take another sheet's wine.
      reaches: source.after - heel >= negligible ? null : heel > 0 ? 'heel' : 'bottom',
      fills: into.vessel.capacity - destination.after < pump.step,
    };
  }

  #move(holding: SheetHolding, change: Millilitres): BeforeAndAfter {
    const before = this.levelIn(holding);
    const after = Math.max(0, plus(before, change));
    this.#levels.set(holding, after);
    return { before, after };
  }

  #lotIn(holding: SheetHolding): string | null {
    return this.#lots.get(holding) ?? holding.lot;
  }
}
